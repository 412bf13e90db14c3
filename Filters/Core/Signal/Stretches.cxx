#include "Core/Signal/Stretches.h"

#include "Plain/Error.h"
#include "Plain/Statistics.h"

namespace ordinal
{

std::vector<Range> stretchesOf(Span<const double> x)
{
  std::vector<Range> found;
  for (const double* first = std::find_if(x.begin(), x.end(), isFinite); first != x.end();)
  {
    const double* end = std::find_if_not(first, x.end(), isFinite);
    found.push_back({first - x.begin(), end - x.begin()});
    first = std::find_if(end, x.end(), isFinite);
  }
  return found;
}

void drawLinesAcross(std::vector<double>& values, Index longest)
{
  for (Index i = 0, last = -1; i < static_cast<Index>(values.size()); ++i)
  {
    if (!isFinite(values[i]))
    {
      continue;
    }
    for (Index k = last + 1; last >= 0 && i - last - 1 <= longest && k < i; ++k)
    {
      values[k] = values[last] + (values[i] - values[last]) * static_cast<double>(k - last) /
                                     static_cast<double>(i - last);
    }
    last = i;
  }
}

Coverage coverageOf(const Samples& x)
{
  const Samples wider = x.reaching(1);
  const auto add = [&](Range chunk, Coverage& coverage)
  {
    std::vector<double> scratch;
    // A stretch that holds the sample before the chunk has been counted with that.
    for (const Range stretch : stretchesOf(wider.read(chunk.widened(1, 0), scratch)))
    {
      coverage.samples += stretch.end - std::max<Index>(stretch.begin, 1);
      coverage.stretches += stretch.begin > 0 ? 1 : 0;
    }
  };
  Piece quiet = x.piece();
  quiet.work = quiet.work.forItems(quiet.own.size());
  Coverage all;
  for (const Coverage& some : quiet.processes->joinOnAll(quiet.accumulate(all, add)))
  {
    all = {all.samples + some.samples, all.stretches + some.stretches};
  }
  return all;
}

Range samplesBetween(const Samples& time, double start, double end)
{
  if (start == 0 && end == 0)
  {
    return {0, time.piece().size};
  }
  const auto isUsed = [&](double at) { return start <= at && at <= end; };
  const Range used{time.find(isUsed).first, time.find(isUsed, 0, true).first + 1};
  if (used.size() == 0)
  {
    throw Error("No sample lies in the Stretch from ", start, " to ", end,
                ". Give two rising times within the record, or 0 and 0 for all of it.");
  }
  return used;
}

} // namespace ordinal
