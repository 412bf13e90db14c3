#include "Core/Embedding/Passes.h"

#include <nanoflann.hpp>

#include <cstring>
#include <numeric>

namespace ordinal
{
namespace
{

using State = StateSpace::State;

/// Gathers the nearest points of a search. nanoflann's own set keeps them sorted as they come,
/// which for some hundreds takes longer than the search. Of equally near ones the earlier stays.
class Nearest
{
public:
  explicit Nearest(std::size_t count) : count_(count)
  {
    keys_.reserve(2 * count);
    points_.reserve(8 * count);
  }

  ///@{
  /// For nanoflann.
  using DistanceType = float;
  using IndexType = Eigen::Index;
  float worstDist() const { return worst_; }
  bool full() const { return keys_.size() >= count_; }
  void sort() {}
  bool addPoint(float square, Eigen::Index point)
  {
    // The bits of a float that is not negative are in the order of its value.
    std::uint32_t bits = 0;
    std::memcpy(&bits, &square, sizeof bits);
    keys_.push_back(std::uint64_t{bits} << 32U | points_.size());
    points_.push_back(point);
    if (keys_.size() == count_ + (count_ + 1) / 2)
    {
      std::nth_element(keys_.begin(), keys_.begin() + static_cast<Index>(count_) - 1, keys_.end());
      keys_.resize(count_);
      bits = static_cast<std::uint32_t>(keys_.back() >> 32U);
      std::memcpy(&worst_, &bits, sizeof bits);
    }
    return true;
  }
  ///@}

  /// The nearest first.
  std::vector<Eigen::Index> points()
  {
    std::sort(keys_.begin(), keys_.end());
    std::vector<Eigen::Index> sorted(std::min(count_, keys_.size()));
    for (std::size_t k = 0; k < sorted.size(); ++k)
    {
      sorted[k] = points_[static_cast<std::uint32_t>(keys_[k])];
    }
    return sorted;
  }

private:
  std::size_t count_;
  float worst_ = std::numeric_limits<float>::max();
  std::vector<std::uint64_t> keys_; ///< A square distance, and a place in points_.
  std::vector<Eigen::Index> points_;
};

} // namespace

LocalSection::LocalSection(const StateSpace& space, const StateSpace& other, Index time)
    : space_(space), origin_(other[time]), normal_(State::Zero())
{
  if (space.isFlow())
  {
    other.interpolate(static_cast<double>(time), origin_, normal_);
    normal_.normalize();
  }
}

std::optional<Pass> LocalSection::crossingNear(double time, double reach) const
{
  // Newton's method converges in this many steps, and what is left is projected away.
  constexpr int steps = 3;
  constexpr double settled = 1e-3; // Samples.
  // A pass that meets the plane at over 60 degrees from the normal is going somewhere else.
  constexpr double leastCosine = 0.5;

  State state;
  State velocity;
  for (int step = 0; space_.holds(time, time); ++step)
  {
    if (!space_.isFlow())
    {
      state = space_[static_cast<Index>(time)] - origin_;
      return Pass{time, state, state.norm()};
    }
    space_.interpolate(time, state, velocity);
    const double approach = velocity.dot(normal_);
    const double least = leastCosine * velocity.norm();
    const double early = -(state - origin_).dot(normal_) / std::max(approach, least);
    if (step == steps || !(std::abs(early) >= settled))
    {
      if (!(approach > least))
      {
        break;
      }
      state += velocity * std::clamp(early, -reach, reach) - origin_;
      state -= state.dot(normal_) * normal_;
      return Pass{time, state, state.norm()};
    }
    time += std::clamp(early, -reach, reach);
  }
  return std::nullopt;
}

struct PassFinder::Tree
{
  using Points = Eigen::Matrix<float, Eigen::Dynamic, StateSpace::size, Eigen::RowMajor>;

  explicit Tree(Points all) : points(std::move(all)), index(StateSpace::size, *this, {24}) {}

  ///@{
  /// For nanoflann.
  std::size_t kdtree_get_point_count() const { return points.rows(); }
  float kdtree_get_pt(std::size_t k, std::size_t axis) const
  {
    return points.data()[k * StateSpace::size + axis];
  }
  template <class Box>
  bool kdtree_get_bbox(Box& /*box*/) const
  {
    return false;
  }
  ///@}

  Points points;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Adaptor<float, Tree, float>, Tree,
                                      StateSpace::size>
      index;
};

PassFinder::PassFinder(const StateSpace& space, double cycle, Index onward)
    : space_(space), cycle_(cycle)
{
  // One state within reach of any point of a pass is enough to find that pass.
  const Index step = std::max<Index>(static_cast<Index>(reach() * 0.8), 1);
  for (Index i = 0; i < space.count(); i += step)
  {
    if (space.holds(static_cast<double>(i), static_cast<double>(i + onward)))
    {
      times_.push_back(i);
    }
  }
  Tree::Points points(times_.size(), StateSpace::size);
  for (Index k = 0; k < points.rows(); ++k)
  {
    points.row(k) = space[times_[k]].cast<float>();
  }
  if (!times_.empty())
  {
    tree_ = std::make_unique<Tree>(std::move(points));
  }
}

PassFinder::~PassFinder() = default;

std::vector<Pass> PassFinder::near(const LocalSection& section, double own, Index count) const
{
  // A flow's pass has several states near any point, and the nearest state is not always on the
  // nearest pass.
  const Index wanted = std::min<Index>(space_.isFlow() ? 4 * count : count + 1, times_.size());
  Nearest found(wanted);
  const Eigen::Matrix<float, StateSpace::size, 1> point = section.origin().cast<float>();
  if (wanted > 0)
  {
    tree_->index.findNeighbors(found, point.data(), {});
  }

  std::vector<Pass> passes;
  std::vector<double> taken{own};
  const auto isTaken = [&](double other)
  {
    return std::any_of(taken.begin(), taken.end(),
                       [&](double one) { return std::abs(one - other) < cycle_ / 2; });
  };
  for (const Eigen::Index k : found.points())
  {
    const auto start = static_cast<double>(times_[k]);
    if (static_cast<Index>(passes.size()) < count + count / 2 && !isTaken(start))
    {
      const auto pass = section.crossingNear(start, reach());
      if (pass && !isTaken(pass->time))
      {
        passes.push_back(*pass);
      }
      taken.push_back(pass ? pass->time : start);
    }
  }
  std::stable_sort(passes.begin(), passes.end(),
                   [](const Pass& a, const Pass& b) { return a.distance < b.distance; });
  passes.resize(std::min<std::size_t>(passes.size(), count));
  return passes;
}

std::vector<std::pair<Pass, Pass>> PassFinder::follow(const std::vector<Pass>& passes,
                                                      const LocalSection& to, double flight,
                                                      std::size_t spacing) const
{
  std::vector<std::pair<Pass, Pass>> followed;
  followed.reserve(passes.size());
  for (std::size_t k = 0; k < passes.size(); k += spacing)
  {
    if (const auto later = to.crossingNear(passes[k].time + flight, reach()))
    {
      followed.emplace_back(passes[k], *later);
    }
  }
  return followed;
}

} // namespace ordinal
