#include "Core/Conditioning/Phases.h"

#include <Eigen/Core>

#include "Core/Profile/Pitch.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// The logarithms of a frame's deviation and of its frequency.
using Look = Eigen::Array2d;

/// The frequency is the root mean square one. That also follows the timbre, so where a cycle has
/// several peaks it is the pitch. NaN for a frame that is a tenth gaps.
Look lookOf(Span<const double> frame, const Profile& profile)
{
  const std::vector<double> values = finiteOf(frame);
  if (10 * static_cast<Index>(values.size()) < 9 * frame.size())
  {
    return {missing, missing};
  }
  const double deviation = deviationOf(values);
  std::vector<double> steps(values.size() - 1);
  std::transform(values.begin() + 1, values.end(), values.begin(), steps.begin(), std::minus<>());
  return Look(deviation, isFinite(profile.pitch)
                             ? 1 / pitchOf(values, static_cast<double>(frame.size())).lag
                             : deviationOf(steps) / deviation)
      .log();
}

/// Some consecutive looks.
struct Phase
{
  Range range;
  Look low;
  Look high;
  Look middle;

  Phase(const std::vector<Look>& looks, Range range) : range(range)
  {
    for (Index feature = 0; feature < 2; ++feature)
    {
      std::vector<double> values;
      std::transform(&looks[range.begin], &looks[range.begin] + range.size(),
                     std::back_inserter(values), [&](const Look& look) { return look[feature]; });
      low[feature] = *std::min_element(values.begin(), values.end());
      high[feature] = *std::max_element(values.begin(), values.end());
      middle[feature] = medianOf(values);
    }
  }
};

/// The range within which the looks of one phase lie.
Look toleranceOf(const std::vector<Look>& looks)
{
  // A fifth up or down in size, and two thirds of a semitone in pace.
  const Look least(0.4, 0.04);
  constexpr double deviations = 8;
  std::vector<Look> steps;
  for (std::size_t k = 1; k < looks.size(); ++k)
  {
    steps.emplace_back((looks[k] - looks[k - 1]).abs());
  }
  return least + deviations * deviationsPerMedian * M_SQRT1_2 *
                     Phase(steps, {0, static_cast<Index>(steps.size())}).middle;
}

/// Appends the longest steady stretch `within` some looks, between those before and after it.
void addSteady(const std::vector<Look>& looks, Range within, const Look& tolerance,
               std::vector<Phase>& found)
{
  constexpr Index fewestFrames = 3;
  Range longest;
  for (Index begin = within.begin; within.end - begin > longest.size(); ++begin)
  {
    Look low = looks[begin];
    Look high = low;
    Index end = begin;
    while (end < within.end &&
           ((high = high.max(looks[end])) - (low = low.min(looks[end])) <= tolerance).all())
    {
      ++end;
    }
    longest = end - begin > longest.size() ? Range{begin, end} : longest;
  }
  if (longest.size() >= fewestFrames)
  {
    addSteady(looks, {within.begin, longest.begin}, tolerance, found);
    found.emplace_back(looks, longest);
    addSteady(looks, {longest.end, within.end}, tolerance, found);
  }
}

/// Joins phases that are alike, with all between them, if only an upset parts them or if they keep
/// coming back.
std::vector<Phase> joinAlike(const std::vector<Look>& looks, const std::vector<Phase>& phases,
                             const Look& tolerance)
{
  constexpr int often = 3;
  std::vector<Phase> joined;
  for (std::size_t k = 0; k < phases.size(); ++k)
  {
    std::size_t last = k;
    int times = 0;
    for (std::size_t other = k; other < phases.size(); ++other)
    {
      if (((phases[other].middle - phases[k].middle).abs() <= tolerance / 2).all())
      {
        last = ++times >= often || other == last + 1 ? other : last;
      }
    }
    const bool overlaps = !joined.empty() && joined.back().range.end > phases[k].range.begin;
    const Range range{overlaps ? joined.back().range.begin : phases[k].range.begin,
                      std::max(phases[last].range.end, overlaps ? joined.back().range.end : 0)};
    joined.erase(joined.end() - (overlaps ? 1 : 0), joined.end());
    joined.emplace_back(looks, range);
  }
  return joined;
}

/// Whether two phases differ by far more than either varies, as those of a gradual change do not.
bool areApart(const Phase& a, const Phase& b, const Look& tolerance)
{
  return ((a.low - b.high).max(b.low - a.high) > 0 &&
          (a.middle - b.middle).abs() > tolerance.max(1.5 * (a.high - a.low).min(b.high - b.low)))
      .any();
}

} // namespace

Phases phasesOf(const Samples& x, const Profile& profile)
{
  // Over fewer, the size and the pace of a plain tone would seem to vary.
  constexpr double cyclesPerFrame = 8;
  constexpr Index mostLooks = 256;
  // Among fewer, one quiet spell of chaos would pass for a change.
  constexpr Index fewestLooks = 16;
  const Index size = x.piece().size;
  const double wanted = cyclesPerFrame * profile.wholeCycle();
  if (profile.isMap() || !(wanted * fewestLooks <= static_cast<double>(size)))
  {
    return {};
  }
  const Index length = std::lround(wanted);
  const Index step = std::max(length, size / mostLooks);
  std::vector<Look> looks;
  std::vector<Index> firsts;
  for (Index first = 0; first + length <= size; first += step)
  {
    if (const Look look = lookOf(valuesIn(x, {{first, first + length}}), profile); look.allFinite())
    {
      looks.push_back(look);
      firsts.push_back(first);
    }
  }
  const auto count = static_cast<Index>(looks.size());
  if (count < fewestLooks)
  {
    return {};
  }
  const Look tolerance = toleranceOf(looks);
  std::vector<Phase> phases;
  addSteady(looks, {0, count}, tolerance, phases);
  phases = joinAlike(looks, phases, tolerance);
  const auto inSamples = [&](Range range) -> Range
  {
    return {range.begin == 0 ? 0 : firsts[range.begin],
            range.end == count ? size : firsts[range.end - 1] + length};
  };

  Phases found;
  bool hasStep = false;
  double loudest = -std::numeric_limits<double>::infinity();
  for (std::size_t k = 0; k < phases.size(); ++k)
  {
    hasStep = hasStep || (k > 0 && areApart(phases[k - 1], phases[k], tolerance));
    loudest = std::max(loudest, phases[k].middle[0]);
  }
  for (const Phase& phase : phases)
  {
    found.steady.insert(found.steady.end(), hasStep ? 1 : 0, inSamples(phase.range));
    // A side is left out only if it goes well beyond all that the phase itself has shown.
    const auto differs = [&](Range side)
    {
      if (side.size() == 0)
      {
        return false;
      }
      const Phase beside(looks, side);
      return ((phase.low - beside.low).max(beside.high - phase.high) > tolerance).any() ||
             (hasStep && areApart(phase, beside, tolerance));
    };
    const Range kept{differs({0, phase.range.begin}) ? phase.range.begin : 0,
                     differs({phase.range.end, count}) ? phase.range.end : count};
    // The quiet tail of a record is not what it is about.
    if (2 * phase.range.size() > count && kept.size() < count && phase.middle[0] > loudest - M_LN2)
    {
      found.main = inSamples(kept);
    }
  }
  return found;
}

} // namespace ordinal
