#pragma once

#include "Plain/Packing.h"

#include <string>

namespace ordinal
{

/// A Lyapunov exponent, usually the largest, in nats per unit of time, with its 95% interval.
struct Exponent
{
  double value = missing;
  double lower = missing;
  double upper = missing;
  std::string reason; ///< Why it cannot be relied on; empty when it can.

  ///@{
  /// How it was found.
  std::string method = "Curve";
  int dimension = 1;     ///< The directions within the section in which the system spreads.
  Index neighbours = 0;  ///< In a fit.
  Index window = 1;      ///< The samples behind one state.
  Index cycles = 0;      ///< Or returns, that were used.
  std::string channel{}; ///< The one that it is from, where several were given.
  ///@}

  bool isReliable() const { return reason.empty(); }
  double margin() const { return (upper - lower) / 2; }

  /// Given the series, an exponent is reliable only if this holds.
  bool isPrecise() const { return 3 * margin() <= value; }

  void pack(Packer& packer)
  {
    packer(value, lower, upper, reason, method, dimension, neighbours, window, cycles, channel);
  }
};

} // namespace ordinal
