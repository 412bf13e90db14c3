#include "Plain/Error.h"
#include "Support/ParsedText.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

using namespace ordinal;

namespace
{

double valueOf(Index step, Index probe)
{
  return std::round(1e4 * std::sin(static_cast<double>(step) / 7 + static_cast<double>(probe))) /
         1e4;
}

} // namespace

TEST(TimeRepair, RestartsProbesAndReversalTogetherGiveBackTheSeries)
{
  constexpr Index steps = 400;
  std::mt19937 random(1);
  for (int trial = 0; trial < 100; ++trial)
  {
    const Index probes = 1 + static_cast<Index>(random() % 4);
    const bool isKeyed = probes > 1 && random() % 2 == 0;
    std::vector<std::string> lines;
    const auto write = [&](Range some, double error)
    {
      for (Index row = some.begin * probes; row < some.end * probes; ++row)
      {
        const Index step = row / probes;
        lines.push_back(text(static_cast<double>(step) / 8, ',',
                             isKeyed ? text(row % probes, ',') : "",
                             valueOf(step, row % probes) + error, '\n'));
      }
    };
    Index done = 0;
    for (auto restarts = random() % 3; restarts > 0; --restarts)
    {
      const Index saved = done + 20 + static_cast<Index>(random() % 100);
      write({done, saved}, 0);
      write({saved, saved + 3 + static_cast<Index>(random() % 50)}, 0.001);
      done = saved;
    }
    write({done, steps}, 0);
    if (random() % 2 == 0 && probes == 1)
    {
      std::reverse(lines.begin(), lines.end());
    }
    std::string content = random() % 2 == 0 ? "" : isKeyed ? "t,probe,u\n" : "t,u\n";
    std::for_each(lines.begin(), lines.end(), [&](const std::string& line) { content += line; });

    const Table table = parseDelimitedText(content, {});
    ASSERT_EQ(table.timeColumn, table.columns[0].name) << "trial " << trial;
    ASSERT_EQ(table.columns.size(), 1 + probes) << "trial " << trial;
    ASSERT_EQ(table.rows(), steps) << "trial " << trial;
    for (Index step = 0; step < steps; ++step)
    {
      ASSERT_EQ(table.columns[0].numbers[step], static_cast<double>(step) / 8);
      for (Index probe = 0; probe < probes; ++probe)
      {
        ASSERT_EQ(table.columns[1 + probe].numbers[step], valueOf(step, probe))
            << "trial " << trial;
      }
    }
  }
}

TEST(TimeRepair, SignalsAloneAreNeverTakenForTimeOrMoved)
{
  std::mt19937 random(2);
  std::normal_distribution<double> normal;
  for (int trial = 0; trial < 300; ++trial)
  {
    // Slow, drifting and coarsely quantised signals come nearest to a clock.
    const double pace = std::exp(normal(random) - 3);
    const double drift = normal(random) * pace / 4;
    const double levels = std::pow(10, random() % 4);
    std::string content;
    for (int row = 0; row < 2000; ++row)
    {
      content += text(std::round(levels * (std::sin(pace * row) + drift * row)), ", ",
                      normal(random), '\n');
    }
    const Table table = parseDelimitedText(content, {});
    ASSERT_EQ(table.rows(), 2000) << "trial " << trial;
    ASSERT_EQ(table.columns.size(), 2U) << "trial " << trial;
    ASSERT_EQ(table.timeColumn, "") << "trial " << trial;
  }
}
