#pragma once

#include <array>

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

/// As users read them, in the same order.
inline constexpr std::array regimeNames{"Periodic", "Quasiperiodic", "Chaotic", "Stochastic",
                                        "Undecided"};

} // namespace ordinal
