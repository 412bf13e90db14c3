#pragma once

#include "Core/Dynamics/Reason.h"
#include "Plain/Packing.h"

#include <array>

namespace ordinal
{

enum class Estimator
{
  Curve,    ///< See lyapunovExponent().
  States,   ///< See stateExponent().
  Returns,  ///< See returnExponent().
  Model,    ///< See modelSpectrumOf().
  Delay,    ///< See delayExponentOf().
  Approach, ///< See exponentOfApproach().
  Regime    ///< The verdict implies it.
};

inline const char* nameOf(Estimator estimator)
{
  constexpr std::array names{"Curve", "States", "Returns", "Model", "Delay", "Approach", "Regime"};
  return names.at(static_cast<std::size_t>(estimator));
}

/// Whether a law forecasts so much better than its null models that only determinism explains it.
inline bool isSkilful(double overNulls)
{
  return overNulls < 0.5;
}

/// A Lyapunov exponent, usually the largest, in nats per unit of time, with its 95% interval.
struct Exponent
{
  double value = missing;
  double lower = missing;
  double upper = missing;
  Reason reason{}; ///< Why it cannot be relied on.

  ///@{
  /// How it was found.
  Estimator method = Estimator::Curve;
  int dimension = 1;     ///< The directions within the section in which the system spreads.
  Index neighbours = 0;  ///< In a fit.
  Index window = 1;      ///< The samples behind one state.
  Index cycles = 0;      ///< Or returns, that were used.
  std::string channel{}; ///< The one that it is from, where several were given.
  Index section = 0;     ///< The id of the one whose row it is.
  ///@}

  /// Of a law of motion: the error of its forecast over that of the best null model. See Skill.h.
  double overNulls = missing;
  double feedbackDelay = missing; ///< Of a delay system, in the record's time.

  /// What local fits gave where a null model has refuted them, and the value is NaN.
  double refuted = missing;

  /// This estimate, with what the law behind an `other` has shown.
  Exponent backedAs(const Exponent& other) const
  {
    Exponent backed = *this;
    backed.overNulls = other.overNulls;
    backed.feedbackDelay = other.feedbackDelay;
    return backed;
  }

  bool hasSkill() const { return isSkilful(overNulls); }
  bool isReliable() const { return !reason; }
  bool stretches() const { return lower > 0; }
  double margin() const { return (upper - lower) / 2; }

  /// Given the series, an exponent is reliable only if this holds.
  bool isPrecise() const { return 3 * margin() <= value; }

  void pack(Packer& packer)
  {
    packer(value, lower, upper, reason, method, dimension, neighbours, window, cycles, channel,
           overNulls, feedbackDelay, refuted);
  }
};

} // namespace ordinal
