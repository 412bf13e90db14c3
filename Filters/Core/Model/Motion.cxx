#include "Core/Model/Motion.h"

#include "Plain/Statistics.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>

namespace ordinal
{
namespace
{

/// The trajectory is cut into these, whatever the number of threads.
constexpr Index parts = 16;

/// The values of all terms at this many points stay in a core's cache.
constexpr Index pointsAtOnce = 192;

bool isHeldOut(Index part)
{
  return part % 4 == 2;
}

StateRows changesOf(const StateRows& states)
{
  return states.bottomRows(states.rows() - 1) - states.topRows(states.rows() - 1);
}

} // namespace

void Motion::Sums::add(const Sums& other)
{
  if (terms.size() == 0)
  {
    *this = other;
    return;
  }
  terms += other.terms;
  products += other.products;
  squares += other.squares;
  count += other.count;
}

Eigen::ArrayXd Motion::Sums::meanSquareMissOf(const Model& model) const
{
  const auto [first, size] = std::pair(model.terms.begin, model.terms.size());
  const Eigen::MatrixXd half =
      terms.block(first, first, size, size) * model.weights - 2 * products.middleRows(first, size);
  return (squares + half.cwiseProduct(model.weights).colwise().sum().transpose().array()).abs() /
         count;
}

Motion::Motion(StateRows states, bool isFlow, const Work& work)
    : states_(std::move(states)), isFlow_(isFlow), basis_(states_),
      reach_(states_.array().isFinite().select(states_.array().abs(), 0).maxCoeff())
{
  std::vector<Sums> sums(parts);
  work.forEachIndex(parts, [&](Index part) { sums[part] = sumsOver(partOf(part)); });
  for (Index part = 0; part < parts; ++part)
  {
    (isHeldOut(part) ? held_ : rest_).add(sums[part]);
    all_.add(sums[part]);
  }
  sumSlopes();
  if (isFlow_)
  {
    const Eigen::VectorXd squares = changesOf(states_).cwiseAbs2().rowwise().mean();
    pace_ = std::sqrt(meanOf(finiteOf({squares.data(), squares.size()})));
  }
  listForms();
  work.forEachJob(static_cast<Index>(forms_.size()),
                  [&](Index k, const Work&)
                  {
                    Form& form = forms_[k];
                    form.ofRest = fitTo(rest_, form, 1);
                    form.unexplained =
                        (held_.meanSquareMissOf(form.ofRest) * held_.count / held_.squares).sqrt();
                  });
}

Range Motion::partOf(Index part) const
{
  const Index steps = states_.rows() - 1;
  return {steps * part / parts, steps * (part + 1) / parts};
}

std::vector<Range> Motion::heldOut() const
{
  std::vector<Range> held;
  for (Index part = 0; part < parts; ++part)
  {
    held.insert(held.end(), isHeldOut(part) ? 1 : 0, partOf(part));
  }
  return held;
}

StateRows Motion::pointsOf(const StateRows& states) const
{
  return states.topRows(states.rows() - 1) + (isFlow_ ? 0.5 : 0) * changesOf(states);
}

Motion::Sums Motion::sumsOver(Range steps) const
{
  // A wider window would hide fast motion from the fit, which would then be free to invent it.
  const std::vector<double> window =
      isFlow_ ? std::vector{0.054, 0.175, 0.271, 0.271, 0.175, 0.054} : std::vector{1.0};
  const auto width = static_cast<Index>(window.size());
  const Index stride = isFlow_ ? 2 : 1;
  const Index size = basis_.all().size();
  const Index dimension = states_.cols();

  Eigen::MatrixXd moments = Eigen::MatrixXd::Zero(size + dimension, size + dimension);
  double count = 0;
  for (Index first = steps.begin; first + width <= steps.end; first += pointsAtOnce)
  {
    const Index length = std::min(pointsAtOnce + width - 1, steps.end - first);
    const StateRows some = states_.middleRows(first, length + 1);
    Eigen::MatrixXd sides(length, size + dimension);
    sides << basis_.valuesAt(pointsOf(some), basis_.all()), changesOf(some);
    const Index rows = (length - width) / stride + 1;
    Eigen::MatrixXd means = Eigen::MatrixXd::Zero(rows, size + dimension);
    for (Index k = 0; k < width; ++k)
    {
      means += window[k] * sides(Eigen::seqN(k, rows, stride), Eigen::indexing::all);
    }
    for (Index row = 0; row < rows; ++row)
    {
      if (means.row(row).tail(dimension).allFinite())
      {
        ++count;
      }
      else
      {
        means.row(row).setZero();
      }
    }
    moments.selfadjointView<Eigen::Lower>().rankUpdate(means.transpose());
  }
  moments = moments.selfadjointView<Eigen::Lower>();
  return {moments.topLeftCorner(size, size), moments.topRightCorner(size, dimension),
          moments.diagonal().tail(dimension), count};
}

void Motion::sumSlopes()
{
  constexpr Index mostPoints = 500;
  std::vector<Index> rows;
  for (Index i = 0; i < states_.rows(); i += states_.rows() / mostPoints + 1)
  {
    rows.insert(rows.end(), states_.row(i).allFinite() ? 1 : 0, i);
  }
  const StateRows points = states_(rows, Eigen::indexing::all);
  const Eigen::MatrixXd values = basis_.valuesAt(points, basis_.all());
  slopeSquares_.setZero(values.cols(), values.cols());
  meanSlopes_.setZero(values.cols(), points.cols());
  for (Index axis = 0; axis < points.cols(); ++axis)
  {
    const auto [terms, slopes] = basis_.slopesAt(points, basis_.all(), values, axis);
    Eigen::MatrixXd squares = slopeSquares_(terms, terms);
    squares.selfadjointView<Eigen::Lower>().rankUpdate(slopes.transpose(),
                                                       1 / static_cast<double>(points.rows()));
    slopeSquares_(terms, terms) = squares;
    meanSlopes_.col(axis)(terms) = slopes.colwise().mean();
  }
}

void Motion::listForms()
{
  // Among many coordinates, the higher powers and the ridges differ too little to try each.
  const bool areFew = states_.cols() <= fewCoordinates;
  for (int degree = 2; degree <= basis_.highestDegree(); ++degree)
  {
    forms_.insert(forms_.end(), areFew || degree != 4 ? 1 : 0, {basis_.polynomial(degree), 0});
  }
  for (const double ridge : areFew ? std::vector{1e-5, 1e-8, 1e-11} : std::vector{1e-8})
  {
    forms_.push_back({basis_.bumpsOnQuadratic(), ridge});
  }
}

Motion::Model Motion::fitTo(const Sums& sums, const Form& form, double pull) const
{
  // Noise in the states acts as a penalty on |Dg|² of about the mean square miss over the square of
  // the pace. Ours is a small share of that, and so shifts an exponent far less than the noise
  // does.
  constexpr double shareOfNoise = 0.05;
  // It decides the directions that are thinner than its root, where a model misses nothing.
  constexpr double leastPenalty = 1e-10;
  constexpr double rounding = 1e-14;

  const Index first = form.terms.begin;
  const Index size = form.terms.size();
  Eigen::MatrixXd terms = sums.terms.block(first, first, size, size) / sums.count;
  terms.diagonal() *= 1 + rounding;
  terms.diagonal().head(form.terms.within(basis_.bumps()).size()).array() += form.ridge;
  const Eigen::MatrixXd products = sums.products.middleRows(first, size) / sums.count;
  const auto solved = [&](double penalty, Index axis, Index count) -> Eigen::MatrixXd
  {
    const Eigen::MatrixXd left = terms + penalty * slopeSquares_.block(first, first, size, size);
    const Eigen::MatrixXd right =
        products.middleCols(axis, count) -
        penalty * pull * pace_ * meanSlopes_.block(first, axis, size, count);
    // Without pivots it is several times faster, and only rounding can make it fail.
    const Eigen::LLT<Eigen::MatrixXd> factors(left);
    return factors.info() == Eigen::Success ? factors.solve(right).eval()
                                            : left.ldlt().solve(right).eval();
  };
  Model model{form.terms, solved(leastPenalty, 0, products.cols())};
  const Eigen::ArrayXd misses = sums.meanSquareMissOf(model);
  // Each penalty takes a factorisation, so many coordinates share one.
  const Index sharing = misses.size() > fewCoordinates ? misses.size() : 1;
  for (Index axis = 0; axis < misses.size(); axis += sharing)
  {
    const double usual = std::exp(misses.segment(axis, sharing).log().mean());
    model.weights.middleCols(axis, sharing) =
        solved(leastPenalty + shareOfNoise * usual / (pace_ * pace_), axis, sharing);
  }
  return model;
}

Eigen::ArrayXd Motion::leastUnexplained() const
{
  Eigen::ArrayXd least = Eigen::ArrayXd::Ones(states_.cols());
  for (const Form& form : forms_)
  {
    least = (form.unexplained < least).select(form.unexplained, least);
  }
  return least;
}

Eigen::RowVectorXd Motion::after(const Model& model, const Eigen::RowVectorXd& state) const
{
  // The end of a flow's step stands on both sides of its equation.
  constexpr int rounds = 6;
  Eigen::RowVectorXd next = state;
  for (int round = 0; round < (isFlow_ ? rounds : 1); ++round)
  {
    next = (state + basis_.valuesAt((state + next) / 2, model.terms) * model.weights)
               .cwiseMax(-reach_)
               .cwiseMin(reach_);
  }
  return next;
}

LinearSteps Motion::stepsOf(const Model& model, const StateRows& along) const
{
  using Square = LinearSteps::Square;
  const Index dimension = along.cols();
  const Index count = along.rows() - 1;
  const Square identity = Square::Identity(dimension, dimension);
  LinearSteps steps{Eigen::MatrixXd(dimension, count),
                    Eigen::MatrixXd(dimension * dimension, count)};
  for (Index first = 0; first < count; first += pointsAtOnce)
  {
    const Index length = std::min(pointsAtOnce, count - first);
    const StateRows some = along.middleRows(first, length + 1);
    const StateRows points = pointsOf(some);
    const Eigen::MatrixXd values = basis_.valuesAt(points, model.terms);
    steps.misses.middleCols(first, length) = (values * model.weights - changesOf(some)).transpose();
    for (Index axis = 0; axis < dimension; ++axis)
    {
      const auto [terms, slopes] = basis_.slopesAt(points, model.terms, values, axis);
      steps.jacobians.block(axis * dimension, first, dimension, length) =
          (slopes * model.weights(terms, Eigen::indexing::all).eval()).transpose();
    }
  }
  for (Index i = 0; i < count; ++i)
  {
    Square jacobian = identity + steps.jacobian(i);
    if (isFlow_)
    {
      // The end of the step stands on both sides of its equation.
      const Square inverse = Square(identity - steps.jacobian(i) / 2).inverse();
      jacobian = 2 * inverse - identity;
      steps.misses.col(i) = LinearSteps::Vector(inverse.lazyProduct(steps.misses.col(i)));
    }
    steps.jacobians.col(i) = jacobian.reshaped();
  }
  return steps;
}

} // namespace ordinal
