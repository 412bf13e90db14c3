#pragma once

#include "Plain/Span.h"

#include <optional>

namespace ordinal
{

/// Tall, narrow pulses such as heartbeats, with only small waves between them.
struct Pulses
{
  double sign;       ///< -1 where they point down.
  double prominence; ///< Every pulse stands out by more, and no small wave does.
};

/// Patterns take no account of size, so on such a signal they would count every ripple as a cycle.
std::optional<Pulses> pulsesOf(Span<const double> x);

} // namespace ordinal
