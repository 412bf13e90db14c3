#include "Core/Signal/LowPass.h"

#include "Core/Signal/Interpolation.h"
#include "Core/Signal/Stretches.h"
#include "Plain/Statistics.h"

#include <Eigen/Core>

namespace ordinal
{
namespace
{

/// The result is smooth, so it is worked out only at nodes some samples apart, and interpolated.
class SincFilter
{
public:
  explicit SincFilter(double period)
      : step_(std::max<Index>(static_cast<Index>(period / 8), 1)), half_(std::lround(4 * period)),
        weights_(2 * half_ + 1)
  {
    for (Index k = -half_; k <= half_; ++k)
    {
      const double angle = 2 * M_PI * static_cast<double>(k) / period;
      const double place = M_PI * static_cast<double>(k) / static_cast<double>(half_ + 1);
      weights_[half_ + k] = (k == 0 ? 1 : std::sin(angle) / angle) *
                            (0.42 + 0.5 * std::cos(place) + 0.08 * std::cos(2 * place));
    }
    weights_ /= weights_.sum();
  }

  /// How far to either side of a sample the values go that make its result.
  Index reach() const { return half_ + nodesBeside * step_; }

  /// Writes the samples `wanted` of a `stretch` without gaps, whose first value is at `values`.
  void apply(const double* values, Range stretch, Range wanted, double* out) const
  {
    const Index last = stretch.size() - 1;
    const Index firstNode = wanted.begin / step_ - (nodesBeside - 1);
    const Index nodes = (wanted.end - 1) / step_ + nodesBeside + 1 - firstNode;
    Eigen::VectorXd padded((nodes - 1) * step_ + weights_.size());
    for (Index k = 0; k < padded.size(); ++k)
    {
      const Index i = firstNode * step_ - half_ + k - stretch.begin;
      const Index edge = std::clamp<Index>(i, 0, last);
      padded[k] = i == edge ? values[i]
                            : 2 * values[edge] - values[std::clamp<Index>(2 * edge - i, 0, last)];
    }
    std::vector<double> coarse(nodes);
    for (Index node = 0; node < nodes; ++node)
    {
      coarse[node] = padded.segment(node * step_, weights_.size()).dot(weights_);
    }
    const Piece whole(nodes);
    const Samples atNodes(whole, coarse);
    for (Index i = wanted.begin; i < wanted.end;)
    {
      const Index node = i / step_;
      if (step_ == 1)
      {
        *out++ = coarse[i++ - firstNode];
        continue;
      }
      const Interpolant between(atNodes, node - firstNode);
      for (; i < std::min(wanted.end, (node + 1) * step_); ++i)
      {
        *out++ = between(static_cast<double>(i - node * step_) / static_cast<double>(step_));
      }
    }
  }

private:
  static constexpr Index nodesBeside = Interpolant::points / 2;

  Index step_;
  Index half_;
  Eigen::VectorXd weights_;
};

} // namespace

void lowPass(const Samples& x, double period, Span<double> filtered)
{
  const Piece& piece = x.piece();
  const SincFilter filter(std::min(period, static_cast<double>(piece.size)));
  // A reflection reads as far again.
  const Index reach = 2 * filter.reach();
  const Samples wider = x.reaching(std::min(reach, piece.size));
  std::fill(filtered.begin(), filtered.end(), missing);
  const auto filterChunk = [&](int, Range chunk)
  {
    std::vector<double> scratch;
    const Range around = chunk.widened(reach, reach).within({0, piece.size});
    const auto values = wider.read(around, scratch);
    for (const Range found : stretchesOf(values))
    {
      const Range stretch{around.begin + found.begin, around.begin + found.end};
      if (const Range wanted = stretch.within(chunk); wanted.size() > 0)
      {
        filter.apply(&values[found.begin], stretch, wanted, piece.slice(filtered, wanted).data());
      }
    }
  };
  piece.work.forEachChunk(piece.held, std::max(Work::chunk, 4 * reach), filterChunk);
}

std::vector<double> lowPass(Span<const double> x, double period)
{
  const Piece whole(x.size());
  std::vector<double> filtered(x.size());
  lowPass(Samples(whole, x), period, filtered);
  return filtered;
}

} // namespace ordinal
