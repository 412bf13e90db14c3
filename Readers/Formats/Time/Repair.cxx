#include "Formats/Time/Repair.h"

#include "Formats/Time/PackedDates.h"
#include "Formats/Time/Repeats.h"
#include "Formats/Time/Runs.h"
#include "Formats/Time/Spacing.h"
#include "Formats/Time/Stamps.h"

namespace ordinal
{

bool mayNeedRepair(const Table& table, const std::vector<Judged>& columns, const Trend* clock)
{
  const auto isProbe = [](const Judged& one) { return one.meaning.isProbe; };
  const auto isText = [](const Column& one) { return !one.texts.empty() && !holdsStamps(one); };
  return table.parts.size() > 1 ||
         (clock && (!clock->risesStrictly() || mayBeRounded(*clock) || mayBePacked(*clock))) ||
         std::any_of(columns.begin(), columns.end(), isProbe) ||
         std::any_of(table.columns.begin(), table.columns.end(), isText);
}

void repair(Timeline& line, const std::string& group)
{
  separateParts(line, group);
  if (!trendOf(line.times).isClockLike())
  {
    separateProbes(line);
    return;
  }
  runForwards(line);
  if (holdsStamps(*line.table.find(line.source)))
  {
    undoSummerTime(line);
  }
  else if (!line.isCount)
  {
    unpackDates(line);
  }
  if (trendOf(line.times).falls > 0)
  {
    mendStrayTimes(line);
  }
  if (trendOf(line.times).falls > 0)
  {
    sortOutRuns(line, group);
  }
  dropIterations(line);
  separateProbes(line);
  dropDuplicates(line);
  if (!line.isCount)
  {
    evenOut(line);
  }
}

} // namespace ordinal
