#include "Plain/Error.h"
#include "Support/ParsedText.h"

#include <gtest/gtest.h>

#include <random>

using namespace ordinal;

TEST(DelimitedText, AnyTextGivesAnErrorOrColumnsOfOneLength)
{
  const std::string letters = "0123456789..,,;\t  \n\n\n\r\"#a-\xB5";
  std::mt19937 random(1);
  int tables = 0;
  for (int trial = 0; trial < 20000; ++trial)
  {
    std::string content(random() % 24, ' ');
    std::generate(content.begin(), content.end(),
                  [&] { return letters[random() % letters.size()]; });
    try
    {
      const auto columns = parseDelimitedText(content, {}).columns;
      for (const Column& column : columns)
      {
        ASSERT_EQ(column.numbers.size() + column.texts.size(),
                  columns[0].numbers.size() + columns[0].texts.size());
      }
      ++tables;
    }
    catch (const Error& fault)
    {
      EXPECT_STRNE(fault.what(), "");
    }
  }
  EXPECT_GT(tables, 100);
}
