#pragma once

#include <array>
#include <cstddef>

namespace ordinal
{

enum class Regime
{
  Periodic,
  Quasiperiodic,
  Chaotic,
  Stochastic,
  Undecided
};

/// The regimes, in the same order, and then what is known of a signal whose regime is undecided.
enum class Behaviour
{
  Periodic,
  Quasiperiodic,
  Chaotic,
  Stochastic,
  Undecided,
  Steady,
  Decaying,
  Growing,
  NoisyCycle, ///< A cycle whose size or timing varies at random.
  Changing
};

/// As users read them, in the same order.
inline constexpr std::array behaviourNames{"Periodic",   "Quasiperiodic", "Chaotic",  "Stochastic",
                                           "Undecided",  "Steady",        "Decaying", "Growing",
                                           "NoisyCycle", "Changing"};

inline const char* nameOf(Behaviour behaviour)
{
  return behaviourNames.at(static_cast<std::size_t>(behaviour));
}

inline const char* nameOf(Regime regime)
{
  return nameOf(static_cast<Behaviour>(regime));
}

inline Regime regimeOf(Behaviour behaviour)
{
  return behaviour > Behaviour::Undecided ? Regime::Undecided : static_cast<Regime>(behaviour);
}

} // namespace ordinal
