#pragma once

#include <vtkInformation.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <algorithm>
#include <array>
#include <vector>

namespace ordinal
{

/// Gives an output these time steps, which rise.
inline void offerTimes(vtkInformation* output, const std::vector<double>& times)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  output->Remove(Pipeline::TIME_STEPS());
  output->Remove(Pipeline::TIME_RANGE());
  if (!times.empty())
  {
    output->Set(Pipeline::TIME_STEPS(), times.data(), static_cast<int>(times.size()));
    output->Set(Pipeline::TIME_RANGE(), std::array{times.front(), times.back()}.data(), 2);
  }
}

/// The last of those that is not after the time which is asked for. There must be one.
inline std::size_t stepAskedOf(vtkInformation* output, const std::vector<double>& times)
{
  const double asked = output->Get(vtkStreamingDemandDrivenPipeline::UPDATE_TIME_STEP());
  return std::upper_bound(times.begin() + 1, times.end(), asked) - times.begin() - 1;
}

} // namespace ordinal
