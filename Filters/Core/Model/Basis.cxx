#include "Core/Model/Basis.h"

#include <map>

namespace ordinal
{

Basis::Basis(const StateRows& states)
{
  placeBumps(states);
  listProducts(states.cols());
}

/// Each centre is the state that is farthest from those before, so rare excursions get theirs.
void Basis::placeBumps(const StateRows& states)
{
  constexpr Index count = 100;
  constexpr Index mostCandidates = 3000;
  constexpr double overlap = 4; // The width, over the farthest that a state is from any centre.

  std::vector<Index> rows;
  for (Index i = 0; i < states.rows(); i += states.rows() / mostCandidates + 1)
  {
    rows.insert(rows.end(), states.row(i).allFinite() ? 1 : 0, i);
  }
  const StateRows candidates = states(rows, Eigen::indexing::all);
  centres_.resize(std::min(count, candidates.rows() / 2), states.cols());
  Eigen::VectorXd squares = Eigen::VectorXd::Constant(candidates.rows(), 1e300);
  for (Index k = 0, next = 0; k < centres_.rows(); ++k)
  {
    centres_.row(k) = candidates.row(next);
    squares = squares.cwiseMin((candidates.rowwise() - centres_.row(k)).rowwise().squaredNorm());
    squareWidth_ = overlap * overlap * squares.maxCoeff(&next) + 1e-6;
  }
}

void Basis::listProducts(Index dimension)
{
  // The work of a fit grows as the square of the number of terms.
  constexpr Index mostProducts = 170;
  constexpr int mostDegree = 5;

  products_ = {{0, 0, std::vector<int>(dimension), {}}};
  ends_ = {centres_.rows() + 1};
  bool isPure = false;
  for (Index degree = 1, first = 0; degree <= mostDegree; ++degree)
  {
    const auto end = static_cast<Index>(products_.size());
    const bool isTooLarge = end * (dimension + degree) / degree > mostProducts;
    isPure = isPure || (degree == 3 && isTooLarge);
    if (degree > 3 && isTooLarge && !isPure)
    {
      break;
    }
    for (; first < end; ++first)
    {
      const Index last = products_[first].last;
      const Index stop = !isPure                                       ? dimension
                         : products_[first].powers[last] == degree - 1 ? last + 1
                                                                       : last;
      for (Index axis = last; axis < stop; ++axis)
      {
        products_.push_back({first, axis, products_[first].powers, {}});
        ++products_.back().powers[axis];
      }
    }
    ends_.push_back(centres_.rows() + static_cast<Index>(products_.size()));
  }
  std::map<std::vector<int>, Index> places;
  for (Product& product : products_)
  {
    places.emplace(product.powers, places.size());
    for (Index axis = 0; axis < dimension; ++axis)
    {
      std::vector<int> lower = product.powers;
      lower[axis] = std::max(lower[axis] - 1, 0);
      product.lowered.push_back(places.at(lower));
    }
  }
}

Eigen::MatrixXd Basis::valuesAt(const StateRows& points, Range terms) const
{
  Eigen::MatrixXd values = Eigen::MatrixXd::Ones(points.rows(), terms.size());
  const Index first = centres_.rows() - terms.begin;
  for (Index k = 0; k < first; ++k)
  {
    for (Index axis = 0; axis < points.cols(); ++axis)
    {
      values.col(k).array() +=
          (points.col(axis).array() - centres_(k, axis)).square() * (1 / squareWidth_);
    }
    values.col(k) = values.col(k).cwiseInverse();
  }
  for (Index k = first + 1; k < terms.size(); ++k)
  {
    const Product& product = products_[k - first];
    values.col(k) = values.col(first + product.earlier).cwiseProduct(points.col(product.last));
  }
  return values;
}

Basis::Slopes Basis::slopesAt(const StateRows& points, Range terms, const Eigen::MatrixXd& values,
                              Index axis) const
{
  const Index first = centres_.rows() - terms.begin;
  Slopes slopes;
  for (Index k = 0; k < terms.size(); ++k)
  {
    slopes.terms.insert(slopes.terms.end(),
                        k < first || products_[k - first].powers[axis] > 0 ? 1 : 0, k);
  }
  slopes.values.resize(points.rows(), static_cast<Index>(slopes.terms.size()));
  for (Index k = 0; k < first; ++k)
  {
    slopes.values.col(k) = (-2 / squareWidth_) * values.col(k).array().square() *
                           (points.col(axis).array() - centres_(k, axis));
  }
  for (Index k = first; k < slopes.values.cols(); ++k)
  {
    const Product& product = products_[slopes.terms[k] - first];
    slopes.values.col(k) = product.powers[axis] * values.col(first + product.lowered[axis]);
  }
  return slopes;
}

} // namespace ordinal
