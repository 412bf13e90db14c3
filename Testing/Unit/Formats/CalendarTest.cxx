#include "Formats/Grid/Calendar.h"

#include "Plain/Error.h"

#include <gtest/gtest.h>

using namespace ordinal;

TEST(Calendar, CountsFromAnotherOriginInEachKindOfYear)
{
  for (const auto& [name, days] : {std::pair{"standard", 366 + 59},
                                   {"noleap", 365 + 59},
                                   {"all_leap", 366 + 60},
                                   {"360_day", 360 + 60}})
  {
    const Calendar first("days since 2000-1-1", name);
    EXPECT_EQ(first.timeOf(36, {"hours since 2001-03-01 12:00:00", name}), days + 2) << name;
  }
}

TEST(Calendar, ComparesUnitsOfNoKnownLengthOnlyWithThemselves)
{
  const Calendar first("turns since the start", "");
  EXPECT_EQ(first.timeOf(3, first), 3);
  EXPECT_THROW(first.timeOf(3, {"days since 2000-1-1", ""}), Error);
}
