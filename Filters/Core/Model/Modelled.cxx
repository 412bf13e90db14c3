#include "Core/Model/Modelled.h"

#include "Core/Signal/Resampling.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// Whether thinning to this step would take more from a channel than its noise.
bool isBlurredBy(double step, const Channel& channel)
{
  constexpr double slight = 0.002; // Of its deviation.
  const std::vector<double>& values = channel.record.values;
  Resampled lost = resampled(values, step);
  for (std::size_t i = 0; i < lost.values.size(); ++i)
  {
    lost.values[i] -= values[i * static_cast<std::size_t>(lost.step)];
  }
  const Profile& profile = channel.profile;
  return deviationOf(finiteOf(lost.values)) >
         std::max({profile.cleaning.noise, profile.roughness, slight * profile.deviation});
}

} // namespace

double modelStepOf(Span<const Channel> channels, int mostHalvings)
{
  // With fewer, the law of one step is far from a vector field.
  constexpr double valuesPerCycle = 32;
  double fastest = missing;
  for (const Channel& channel : channels)
  {
    fastest = std::fmin(fastest, channel.record.cycle);
  }
  double step = fastest / valuesPerCycle;
  const auto isBlurred = [&](const Channel& channel) { return isBlurredBy(step, channel); };
  for (int k = 0;
       k < mostHalvings && step >= 2 && std::any_of(channels.begin(), channels.end(), isBlurred);
       ++k)
  {
    step /= 2;
  }
  return std::fmax(step, 1.0);
}

Range firstValuesOf(const std::vector<double>& values, Index most)
{
  const Index first = std::find_if(values.begin(), values.end(), isFinite) - values.begin();
  return Range{first, first + most}.within({0, static_cast<Index>(values.size())});
}

Eigen::ArrayXd standardised(const std::vector<double>& values, Range taken)
{
  const double* some = values.data() + taken.begin;
  const std::vector<double> finite = finiteOf({some, taken.size()});
  return (Eigen::Map<const Eigen::ArrayXd>(some, taken.size()) - meanOf(finite)) /
         deviationOf(finite);
}

} // namespace ordinal
