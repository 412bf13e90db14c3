#include "Core/Embedding/Channels.h"

#include "Core/Embedding/StateSpace.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <Eigen/Cholesky>

#include <map>

namespace ordinal
{
namespace
{

/// As a share of its deviation.
double noiseOf(const Channel& channel)
{
  // Two records of one quantity differ by this much for their rounding alone.
  constexpr double least = 3e-4;
  return std::max(channel.profile.cleaning.noise / channel.profile.deviation, least);
}

Eigen::ArrayXd standardisedValuesOf(const Channel& channel)
{
  const std::vector<double>& values = channel.record.values;
  return (Eigen::Map<const Eigen::ArrayXd>(values.data(), static_cast<Index>(values.size())) -
          channel.profile.mean) /
         channel.profile.deviation;
}

/// At the samples that all of them have.
Eigen::MatrixXd covarianceOf(const std::vector<Channel>& channels)
{
  constexpr Index mostSamples = 20000;
  const auto size = static_cast<Index>(channels[0].record.values.size());
  const Index stride = size / mostSamples + 1;
  Eigen::MatrixXd some(size / stride, channels.size());
  for (Index k = 0; k < some.cols(); ++k)
  {
    some.col(k) = standardisedValuesOf(channels[k])(Eigen::seqN(0, some.rows(), stride));
  }
  std::vector<Index> rows;
  for (Index i = 0; i < some.rows(); ++i)
  {
    rows.insert(rows.end(), some.row(i).allFinite() ? 1 : 0, i);
  }
  some = some(rows, Eigen::indexing::all).eval();
  some.rowwise() -= (some.colwise().sum() / static_cast<double>(some.rows())).eval();
  return some.transpose() * some / static_cast<double>(some.rows());
}

/// Takes the first, and then always the one that differs most from any mixture of those taken,
/// measured against the noise of both. Returns why each of the others is left out.
std::vector<std::string> repetitionsAmong(const std::vector<Channel>& channels)
{
  constexpr double beyondNoise = 4; // In variance.
  const Eigen::MatrixXd covariance = covarianceOf(channels);
  Eigen::ArrayXd noise(channels.size());
  std::transform(channels.begin(), channels.end(), noise.begin(), noiseOf);
  const std::string mixture = "a mixture of the others";
  std::vector<std::string> reasons(channels.size(), mixture);
  std::vector<Index> taken;
  for (std::optional<Index> next = 0; next;)
  {
    if (taken.size() == mostChannels)
    {
      std::replace(reasons.begin(), reasons.end(), mixture,
                   text("beyond the ", mostChannels, " that differ most"));
      break;
    }
    taken.push_back(*next);
    reasons[*next].clear();
    next.reset();
    const Eigen::MatrixXd shared = covariance(taken, Eigen::indexing::all);
    const Eigen::MatrixXd mixtures = Eigen::MatrixXd(covariance(taken, taken)).ldlt().solve(shared);
    double most = beyondNoise;
    for (Index k = 0; k < noise.size(); ++k)
    {
      const double own = covariance(k, k) - mixtures.col(k).dot(shared.col(k));
      const double ofNoise =
          noise[k] * noise[k] + (mixtures.col(k).array() * noise(taken)).square().sum();
      if (own > most * ofNoise)
      {
        most = own / ofNoise;
        next = k;
      }
    }
  }
  return reasons;
}

} // namespace

double Channels::cycle() const
{
  std::vector<double> cycles;
  for (const Channel& channel : used)
  {
    cycles.push_back(channel.record.cycle);
  }
  return medianOf(finiteOf(cycles));
}

Span<const Channel> Channels::leading() const
{
  return {used.data(), std::min<Index>(static_cast<Index>(used.size()), StateSpace::size)};
}

Record Channels::joint() const
{
  // Windows average noise away, so a channel counts in full until it has about this much.
  constexpr double harmless = 0.1;
  Record record = used[0].record;
  record.cycle = cycle();
  record.swingsPerCycle = std::fmax(used[0].profile.wholeCycle() / record.cycle, 1);
  for (const Channel& channel : leading())
  {
    const Eigen::ArrayXd values =
        standardisedValuesOf(channel) / std::hypot(1, noiseOf(channel) / harmless);
    (&channel == used.data() ? record.values : record.others.emplace_back())
        .assign(values.begin(), values.end());
  }
  return record;
}

Channels channelsOf(const Record& signal, std::vector<NamedValues> given, const Given& known,
                    const Work& work)
{
  std::vector<Channel> all(given.size());
  work.forEachIndex(static_cast<Index>(all.size()),
                    [&](Index k)
                    {
                      std::vector<double>& values = given[k].values;
                      std::transform(values.begin(), values.end(), signal.values.begin(),
                                     values.begin(),
                                     [](double own, double first)
                                     { return isFinite(own + first) ? own : missing; });
                      const Profile profile = profileOf(values, known);
                      all[k] = {given[k].name, k, signal.with(std::move(values), profile), profile};
                    });

  std::map<std::string, std::vector<std::string>> leftOut;
  const auto leaveOut = [&](const auto& reasonFor)
  {
    std::vector<Channel> kept;
    for (std::size_t k = 0; k < all.size(); ++k)
    {
      const std::string reason = reasonFor(k);
      reason.empty() ? kept.push_back(std::move(all[k])) : leftOut[reason].push_back(all[k].name);
    }
    all = std::move(kept);
  };
  const Index samples = std::count_if(signal.values.begin(), signal.values.end(), isFinite);
  leaveOut(
      [&](std::size_t k)
      {
        const Profile& profile = all[k].profile;
        return 2 * profile.usable.samples < samples ? "mostly missing"
               : !profile.varies()                  ? "constant"
                                                    : "";
      });
  const auto hasCycle = [](const Channel& one) { return one.record.cycle > 1; };
  const std::size_t flows = std::count_if(all.begin(), all.end(), hasCycle);
  const bool isFlow = flows > 0 && (hasCycle(all[0]) || 2 * flows >= all.size());
  leaveOut([&](std::size_t k)
           { return isFlow && !all[k].profile.isSmooth ? "no smooth motion" : ""; });
  if (!all.empty())
  {
    leaveOut([reasons = repetitionsAmong(all)](std::size_t k) { return reasons[k]; });
  }

  std::vector<std::string> names;
  names.reserve(all.size());
  for (const Channel& channel : all)
  {
    names.push_back(channel.name);
  }
  std::string summary =
      all.empty() ? "No channel can be used" : "The state is made of " + listOf(names);
  for (const auto& [reason, some] : leftOut)
  {
    summary +=
        text("; ", listOf(some), some.size() == 1 ? " is" : " are", " left out (", reason, ")");
  }
  return {std::move(all), summary + "."};
}

} // namespace ordinal
