#include "Core/Sections/ReturnMap.h"

#include <cmath>

namespace ordinal
{

Index segmentOf(Span<const Index> gaps, Index sample)
{
  return std::upper_bound(gaps.begin(), gaps.end(), sample) - gaps.begin();
}

void appendReturns(Span<const Visit> visits, Index iterate, std::vector<Return>& returns)
{
  for (Index k = 0; k + iterate < visits.size(); ++k)
  {
    const Visit& from = visits[k];
    const Visit& to = visits[k + iterate];
    if (from.segment == to.segment && std::isfinite(from.value) && std::isfinite(to.value))
    {
      returns.push_back({from.sample, from.value, to.value, from.time, to.time - from.time});
    }
  }
}

double meanReturnTime(Span<const Return> returns)
{
  double sum = 0;
  double count = 0;
  for (const Return& point : returns)
  {
    if (std::isfinite(point.returnTime))
    {
      sum += point.returnTime;
      ++count;
    }
  }
  return count > 0 ? sum / count : missing;
}

} // namespace ordinal
