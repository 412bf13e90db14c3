#pragma once

#include "Core/Model/Basis.h"
#include "Plain/Random.h"
#include "Plain/Work.h"

#include <functional>

namespace ordinal
{

/// The values that forecasts are made from, in deviations from their means. The first column is the
/// signal, and any others are the rest of its state.
struct Observed
{
  StateRows values; ///< What models are fitted to.
  StateRows filled; ///< With lines across the gaps, for a forecast to start from.
  double cycle;     ///< In values. It is 1 for a map, and for a signal that has none.

  Index size() const { return values.rows(); }
};

/// The errors of one member of an ensemble. Members come in pairs with opposite errors, so that
/// their mean is not shaken by them.
class Chance
{
public:
  /// It makes no errors.
  Chance() : random_(0) {}
  explicit Chance(Index member) : random_(member / 2 + 1), sign_(member % 2 == 0 ? 1 : -1) {}

  explicit operator bool() const { return sign_ != 0; }
  double normal() { return sign_ * random_.normal(); }
  double sign() { return random_.uniform() < 0.5 ? sign_ : -sign_; }
  Index below(Index count)
  {
    return static_cast<Index>(random_.uniform() * static_cast<double>(count));
  }

private:
  Random random_;
  double sign_ = 0;
};

/// A fitted model. It gives the `count` values of the signal that would be recorded from `origin`
/// on, having seen only those before. Several threads may call it at once.
using Forecaster = std::function<Eigen::VectorXd(Index origin, Index count, Chance chance)>;

/// A kind of model with its settings, which is fitted to the first `known` values.
struct Contender
{
  enum Kind
  {
    Linear,
    Tones,
    Local,
    LocalWithDelay,
    Global
  };

  Kind kind;
  std::function<Forecaster(Index known)> fit;
};

/// How badly a model that is fitted to the earlier part of what is Observed forecasts the rest.
class Examination
{
public:
  Examination(const Observed& observed, Index horizon, const Work& work);

  Index known() const { return known_; }

  /// The geometric mean, over some origins, of the root mean square error up to the horizon.
  double errorOf(const Forecaster& forecaster) const;

private:
  const Observed& observed_;
  Index known_;
  Index horizon_;
  const Work& work_;
};

} // namespace ordinal
