#include "Core/Signal/Steps.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Signal/Steps.cxx"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ordinal::HWY_NAMESPACE
{
namespace hn = hwy::HWY_NAMESPACE;

Extremes findSteps(const double* HWY_RESTRICT values, Index size)
{
  const hn::ScalableTag<double> tag;
  const auto lanes = static_cast<Index>(hn::Lanes(tag));
  Extremes steps;
  auto low = hn::Set(tag, steps.low);
  auto high = hn::Set(tag, steps.high);
  Index i = 1;
  for (; i + lanes <= size; i += lanes)
  {
    const auto step = hn::Sub(hn::LoadU(tag, values + i), hn::LoadU(tag, values + i - 1));
    low = hn::IfThenElse(hn::Lt(step, low), step, low);
    high = hn::IfThenElse(hn::Gt(step, high), step, high);
  }
  steps = {hn::GetLane(hn::MinOfLanes(tag, low)), hn::GetLane(hn::MaxOfLanes(tag, high))};
  for (; i < size; ++i)
  {
    steps.add(values[i] - values[i - 1]);
  }
  return steps;
}

} // namespace ordinal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ordinal
{

HWY_EXPORT(findSteps);

Extremes stepsOf(Span<const double> values)
{
  return HWY_DYNAMIC_DISPATCH(findSteps)(values.data(), values.size());
}

} // namespace ordinal
#endif
