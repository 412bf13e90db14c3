#pragma once

#include "Support/Signals.h"

#include <gtest/gtest.h>

namespace ordinal
{

inline testing::AssertionResult mentions(const std::string& text, const std::string& words)
{
  return testing::AssertionResult(text.find(words) != std::string::npos) << '"' << text << '"';
}

inline testing::AssertionResult mentions(const std::vector<std::string>& lines,
                                         const std::string& words)
{
  std::string text;
  for (const std::string& line : lines)
  {
    text.append(line).append("\n");
  }
  return mentions(text, words);
}

/// There is at least one value, and each is within `tolerance` of its own, or both are NaN.
inline testing::AssertionResult areNear(const Values& found, const Values& expected,
                                        double tolerance)
{
  if (found.empty() || found.size() != expected.size())
  {
    return testing::AssertionFailure() << found.size() << " values for " << expected.size();
  }
  for (std::size_t i = 0; i < found.size(); ++i)
  {
    if (!(std::abs(found[i] - expected[i]) <= tolerance) &&
        !(std::isnan(found[i]) && std::isnan(expected[i])))
    {
      return testing::AssertionFailure()
             << "value " << i << " is " << found[i] << " for " << expected[i];
    }
  }
  return testing::AssertionSuccess();
}

inline testing::AssertionResult areAllNear(const Values& found, double expected, double tolerance)
{
  return areNear(found, Values(found.size(), expected), tolerance);
}

inline testing::AssertionResult areSame(const Values& found, const Values& expected)
{
  return areNear(found, expected, 0);
}

/// One member of each item.
template <class Items, class Member>
Values columnOf(const Items& items, Member member)
{
  Values column;
  column.reserve(items.size());
  for (const auto& item : items)
  {
    column.push_back(static_cast<double>(item.*member));
  }
  return column;
}

} // namespace ordinal
