#include "Bridge/Animation.h"

#include <vtkInformation.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <algorithm>
#include <array>

std::vector<double> phasesOf(int count)
{
  std::vector<double> phases(std::clamp(count, 1, mostPhases));
  for (std::size_t k = 0; k < phases.size(); ++k)
  {
    phases[k] = static_cast<double>(k) / static_cast<double>(phases.size());
  }
  return phases;
}

void offerTimes(vtkInformation* output, const std::vector<double>& times)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  output->Set(Pipeline::TIME_STEPS(), times.data(), static_cast<int>(times.size()));
  output->Set(Pipeline::TIME_RANGE(), std::array{times.front(), times.back()}.data(), 2);
}
