#include "Core/Conditioning/Frames.h"

#include "Core/Signal/Sampling.h"
#include "Plain/Statistics.h"

#include <Eigen/Core>
#include <numeric>

namespace ordinal
{
namespace
{

/// The lengths that frames are measured with, in means of `group` samples.
struct FrameScale
{
  explicit FrameScale(const Profile& profile)
  {
    // Over fewer cycles, the size of a plain tone would seem to vary, and chaos would find a match.
    constexpr double cyclesPerFrame = 6;
    constexpr double cyclesSearched = 12;
    constexpr double valuesPerPeak = 16;
    constexpr double mostPerCycle = 48;
    constexpr double iterationsPerCycle = 4;
    // A cycle of many peaks counts as two.
    const double whole =
        profile.isMap() ? iterationsPerCycle : std::max(profile.cycle, profile.wholeCycle() / 2);
    group = std::max<Index>(
        static_cast<Index>(std::max(profile.cycle / valuesPerPeak, whole / mostPerCycle)), 1);
    const double cycle = whole / static_cast<double>(group);
    length = std::lround(cyclesPerFrame * cycle);
    reach = std::lround(cyclesSearched * cycle) + 1;
    nextCycle = profile.isMap() ? Range{1, 3} : Range{std::lround(0.7 * cycle), length / 4 + 1};
    isFlow = !profile.isMap();
    width = std::max<Index>(std::lround(profile.cycle / static_cast<double>(group) / 8), 1);
  }

  Index group;
  Index width; ///< Of a running mean, which keeps noise from hiding how regular a cycle is.
  Index length;
  Index reach;
  Range nextCycle; ///< Of lags.
  bool isFlow;
};

/// The least of the squared `differences` among some `lags`. A flow's lies between two lags.
double leastAmong(const Eigen::ArrayXf& differences, Range lags, const FrameScale& scale)
{
  float least = std::numeric_limits<float>::infinity();
  for (const float* at = &differences[lags.begin]; at != &differences[lags.end]; ++at)
  {
    const float bend = at[-1] + at[1] - 2 * *at;
    const bool isDip = scale.isFlow && *at < at[-1] && *at < at[1];
    const float own = isDip ? *at - (at[1] - at[-1]) * (at[1] - at[-1]) / (8 * bend) : *at;
    least = own < least ? own : least;
  }
  return std::max(least, 0.0F);
}

/// Of the frame that begins at `first`, in deviations of the record.
std::array<double, Frame::Count> featuresAt(const float* first, const FrameScale& scale)
{
  constexpr Index points = 32; // That are compared.
  // Below these, as shares of the record's deviation and of the frame's, nothing is told apart.
  constexpr double leastSize = 1e-3;
  constexpr double leastDifference = 0.02;
  const Eigen::Map<const Eigen::ArrayXf> values(first, scale.length);
  const double variance = (values - values.mean()).square().mean() + leastSize * leastSize;
  const double steps =
      (values.tail(scale.length - 1) - values.head(scale.length - 1)).square().mean();
  Eigen::ArrayXf differences = Eigen::ArrayXf::Zero(2 * scale.reach + 1);
  for (Index k = 0; k < points; ++k)
  {
    const float* at = first + offBeat(k, scale.length);
    differences +=
        (Eigen::Map<const Eigen::ArrayXf>(at - scale.reach, differences.size()) - *at).square();
  }
  // Chaos seldom matches at one lag both before and after. Beside a gap, one side must do.
  const Eigen::ArrayXf before = differences.head(scale.reach + 1).reverse();
  const Eigen::ArrayXf after = differences.tail(scale.reach + 1);
  const Eigen::ArrayXf both =
      before.isNaN().select(after, after.isNaN().select(before, (before + after) / 2));
  const auto mismatch = [&](Range lags)
  {
    const double share = leastAmong(both, lags, scale) / points / variance;
    return std::log(std::sqrt(std::min(share, 2.0)) + leastDifference);
  };
  return {std::log(variance) / 2, std::log(steps / variance + leastSize) / 2,
          mismatch({scale.nextCycle.begin, scale.reach}), mismatch(scale.nextCycle)};
}

} // namespace

double frameLengthOf(const Profile& profile)
{
  if (!isFinite(profile.cycle))
  {
    return missing;
  }
  const FrameScale scale(profile);
  return static_cast<double>(scale.length * scale.group);
}

std::vector<Frame> framesOf(const Samples& x, const Profile& profile)
{
  constexpr Index framesPerChunk = 64;
  constexpr Index longestLine = 2; // Across lost values.
  const FrameScale scale(profile);
  const Index length = scale.length * scale.group;
  const Index reach = scale.reach * scale.group;
  const Index beyond = reach + scale.width * scale.group;
  const Samples wider = x.reaching(length + beyond);
  const auto measure = [&](Range chunk, std::vector<Frame>& frames)
  {
    const Range all{nextMultiple(chunk.begin, length), nextMultiple(chunk.end, length)};
    if (all.size() == 0)
    {
      return;
    }
    std::vector<double> scratch;
    const auto samples = wider.read(all.widened(reach, beyond), scratch);
    std::vector<double> means(samples.size() / scale.group);
    for (Index k = 0; k < static_cast<Index>(means.size()); ++k)
    {
      means[k] = (std::accumulate(&samples[k * scale.group],
                                  &samples[k * scale.group] + scale.group, 0.0) /
                      static_cast<double>(scale.group) -
                  profile.mean) /
                 profile.deviation;
    }
    drawLinesAcross(means, longestLine);
    const Index count = static_cast<Index>(means.size()) - scale.width;
    Eigen::ArrayXf values = Eigen::ArrayXf::Zero(count);
    for (Index k = 0; k < scale.width; ++k)
    {
      values += Eigen::Map<const Eigen::ArrayXd>(&means[k], count).cast<float>() /
                static_cast<float>(scale.width);
    }
    for (Index first = all.begin; first < all.end; first += length)
    {
      const Frame frame{first,
                        featuresAt(&values[(first - all.begin + reach) / scale.group], scale)};
      frames.insert(frames.end(), isFinite(frame.features[Frame::Size]) ? 1 : 0, frame);
    }
  };
  return x.piece().processes->joinOnAll(x.piece().collect<Frame>(measure, framesPerChunk * length));
}

} // namespace ordinal
