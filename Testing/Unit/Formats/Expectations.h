#pragma once

#include "Plain/Error.h"
#include "Support/Fixtures/Reading.h"

#include <gtest/gtest.h>

namespace ordinal::fixtures
{

inline const Values K = ramp(1);
inline const Values T = ramp(0.25);
inline const Values U = firstSignal();
inline const Values V = secondSignal();

/// A file's content, and what is expected of it.
struct TextCase
{
  const char* content;
  const char* expected;
};

/// Names a case when it fails.
inline std::string openingOf(std::string_view content)
{
  return testing::PrintToString(std::string(content.substr(0, 80)));
}

inline void expectSame(const Values& found, const Values& expected)
{
  EXPECT_EQ(shown(found), shown(expected));
}

/// The default signal's name and values, and the time.
inline void expectSeries(const Table& table, const char* signal, const Values& values,
                         const Values& time)
{
  SCOPED_TRACE(signal);
  EXPECT_EQ(signalOf(table), signal);
  expectSame(valuesOf(table, signal), values);
  expectSame(valuesOf(table, "Time"), time);
}

/// `expected` is as shown() writes it.
inline void expectTable(std::string_view content, std::string_view expected,
                        const ReadOptions& options = {})
{
  EXPECT_EQ(shown(tableIn(content, options)), expected) << openingOf(content);
}

inline void expectMentions(const std::string& message, const char* words)
{
  EXPECT_PRED2(mentions, message, words);
}

inline void expectWarning(std::string_view content, const char* words)
{
  EXPECT_PRED2(mentions, warningsOf(tableIn(content)), words) << openingOf(content);
}

inline void expectRefusal(std::string_view content, const char* words,
                          const ReadOptions& options = {})
{
  EXPECT_PRED2(mentions, refusalOf(content, options), words) << openingOf(content);
}

} // namespace ordinal::fixtures
