#pragma once

#include "Core/Model/LinearSteps.h"
#include "Plain/Work.h"

namespace ordinal
{

/// Fits one law of motion to a whole trajectory z, as a sum g of the functions of a Basis:
///
///     z[n+1] - z[n] = g((z[n] + z[n+1]) / 2)   for a flow, and   g(z[n])   for a map.
///
/// At the midpoint, g is nearly the flow's vector field, and so as simple as that is, and its noise
/// is unrelated to the noise in the step. A flow's equations are also averaged over a few steps,
/// which removes most of the noise from both sides and leaves them true.
///
/// The data says nothing of directions in which it has no extent, and a fit would make up their
/// exponents. So the least squares have a weak penalty on |Dg + pull I|², which makes such
/// directions contract. An exponent that moves with the pull is not the data's.
class Motion
{
public:
  struct Model
  {
    Range terms;
    Eigen::MatrixXd weights; ///< A column for each coordinate.
  };

  /// A kind of model.
  struct Form
  {
    Range terms;
    double ridge;   ///< On the bumps.
    Model ofRest{}; ///< Fitted to all that is not held out.

    /// The share of each coordinate's motion that this misses where it was held out, as a root mean
    /// square.
    Eigen::ArrayXd unexplained{};
  };

  Motion(StateRows states, bool isFlow, const Work& work);

  const StateRows& states() const { return states_; }

  /// Polynomials of each degree, and bumps with three ridges.
  const std::vector<Form>& forms() const { return forms_; }

  /// A quarter of the trajectory, in four stretches, to judge models on.
  std::vector<Range> heldOut() const;

  /// Fitted to all. `pull` is relative to the usual one.
  Model fit(const Form& form, double pull = 1) const { return fitTo(all_, form, pull); }

  /// The least that any form misses of each coordinate.
  Eigen::ArrayXd leastUnexplained() const;

  /// The state one step later. It stays within the range of the trajectory, where the model holds.
  Eigen::RowVectorXd after(const Model& model, const Eigen::RowVectorXd& state) const;

  LinearSteps stepsOf(const Model& model, const StateRows& along) const;

private:
  /// The sums of the least squares: of terms by terms, terms by steps, and squares of steps.
  struct Sums
  {
    Eigen::MatrixXd terms;
    Eigen::MatrixXd products;
    Eigen::ArrayXd squares;
    double count = 0;

    void add(const Sums& other);
    Eigen::ArrayXd meanSquareMissOf(const Model& model) const;
  };

  Range partOf(Index part) const;
  StateRows pointsOf(const StateRows& states) const;
  Sums sumsOver(Range steps) const;
  void sumSlopes();
  void listForms();
  Model fitTo(const Sums& sums, const Form& form, double pull) const;

  StateRows states_;
  bool isFlow_;
  Basis basis_;
  std::vector<Form> forms_;
  Sums all_;
  Sums rest_;
  Sums held_;
  Eigen::MatrixXd slopeSquares_; ///< The mean of the terms' gradients by themselves.
  Eigen::MatrixXd meanSlopes_;   ///< A column for each coordinate.
  double reach_;                 ///< The largest size of any coordinate.
  double pace_ = 1;              ///< The usual size of Dg, and the usual pull.
};

} // namespace ordinal
