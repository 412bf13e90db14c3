#pragma once

#include "Plain/Span.h"

#include <Eigen/Core>

#include <vector>

namespace ordinal
{

/// A row for each moment and a column for each coordinate, in deviations from its mean. A row with
/// a NaN is a gap.
using StateRows = Eigen::MatrixXd;

/// The functions that a model of a system's motion is made of: bumps 1 / (1 + r²/w²) that cover its
/// attractor, and then the products of its coordinates, by rising degree. A model takes a range of
/// them: a polynomial alone, or the bumps on top of a quadratic. Where there are too many
/// coordinates for a whole cubic, the higher degrees have only the powers of each alone.
class Basis
{
public:
  explicit Basis(const StateRows& states);

  int highestDegree() const { return static_cast<int>(ends_.size()) - 1; }
  Range all() const { return {0, ends_.back()}; }
  Range bumps() const { return {0, centres_.rows()}; }
  Range polynomial(int degree) const { return {centres_.rows(), ends_[degree]}; }
  Range bumpsOnQuadratic() const { return {0, ends_[2]}; }

  /// A column for each of the `terms`, which is one of the ranges above.
  Eigen::MatrixXd valuesAt(const StateRows& points, Range terms) const;

  /// The derivatives along one coordinate, of those terms that depend on it.
  struct Slopes
  {
    std::vector<Index> terms; ///< Counted from the first of the range.
    Eigen::MatrixXd values;   ///< A column for each.
  };
  Slopes slopesAt(const StateRows& points, Range terms, const Eigen::MatrixXd& values,
                  Index axis) const;

private:
  /// A product of coordinates, which is an earlier one times the coordinate `last`.
  struct Product
  {
    Index earlier;
    Index last;
    std::vector<int> powers;
    std::vector<Index> lowered; ///< The product that has one power less of each coordinate.
  };

  void placeBumps(const StateRows& states);
  void listProducts(Index dimension);

  StateRows centres_;
  double squareWidth_ = 1;
  std::vector<Product> products_;
  std::vector<Index> ends_; ///< Of the terms of each degree.
};

} // namespace ordinal
