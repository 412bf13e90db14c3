#include "Core/Sections/Crossing.h"

#include "Core/Signal/Interpolation.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

using Positions = std::array<int, maximumOrder>;

/// Whether the window at `sample` has the value at position `low` below that at `high`.
bool inOrder(const Samples& x, const Window& window, Index sample, int low, int high)
{
  const double a = x[sample + low * window.delay];
  const double b = x[sample + high * window.delay];
  return a < b || (a == b && low < high);
}

} // namespace

Instant crossingOf(const Samples& x, const Window& window, Index sample, PartitionId previous,
                   PartitionId id)
{
  // A window is in the partition when all neighbours in height are in order. Of those pairs, only
  // the ones that the previous window had the other way can be the last to swap.
  const Positions ascending = ascendingPositions(id, window.order);
  const Positions before = ascendingPositions(previous, window.order);
  Positions heightBefore{};
  for (int k = 0; k < window.order; ++k)
  {
    heightBefore[before[k]] = k;
  }

  // With a stride, the steps between the two windows are searched, the latest first.
  for (Index from = sample - 1; from >= sample - window.stride; --from)
  {
    double latest = -1;
    for (int k = 0; k + 1 < window.order; ++k)
    {
      const int low = ascending[k];
      const int high = ascending[k + 1];
      if ((window.stride == 1 && heightBefore[low] < heightBefore[high]) ||
          inOrder(x, window, from, low, high) || !inOrder(x, window, from + 1, low, high))
      {
        continue;
      }
      const Interpolant lower(x, from + low * window.delay);
      const Interpolant higher(x, from + high * window.delay);
      latest = std::max(latest, rootOf([&](double share) { return higher(share) - lower(share); }));
    }
    if (latest >= 0)
    {
      return {from, latest};
    }
  }
  // Hysteresis has placed this entrance amid chatter, where no swap is truer than another.
  return {sample - 1, 0.5};
}

std::optional<Peak> peakAt(Span<const double> x, Index i, double sign, double prominence,
                           Index memory)
{
  const double top = sign * x[i];
  const auto fallsAway = [&](Index direction)
  {
    for (Index k = 1; k <= memory; ++k)
    {
      // Of two equal tops with too little between them, the earlier counts.
      const double drop = top - sign * x[i + direction * k];
      if (!isFinite(drop) || drop < 0 || (drop == 0 && direction < 0))
      {
        return false;
      }
      if (drop > prominence)
      {
        return true;
      }
    }
    return false;
  };
  if (!(top > sign * x[i - 1] && top >= sign * x[i + 1] && fallsAway(1) && fallsAway(-1)))
  {
    return std::nullopt;
  }
  Peak peak{i, i};
  while (x[peak.last + 1] == x[i])
  {
    ++peak.last;
  }
  return peak;
}

bool passesAt(Span<const double> x, Index i, double sign, double level, double hysteresis,
              Index memory)
{
  const auto height = [&](Index k) { return sign * (x[k] - level); };
  if (!(height(i - 1) < 0 && height(i) >= 0))
  {
    return false;
  }
  Index after = i;
  while (after < i + memory && height(after) >= 0 && height(after) < hysteresis)
  {
    ++after;
  }
  Index before = i - 1;
  while (before > i - memory && height(before) >= -hysteresis && height(before) < hysteresis)
  {
    --before;
  }
  return isFinite(height(after) + height(before)) && height(after) >= hysteresis &&
         height(before) < -hysteresis;
}

Instant summitOf(const Samples& x, const Peak& peak, double sign)
{
  if (peak.last - peak.first > 1)
  {
    return {peak.middle(), (peak.last - peak.first) % 2 == 0 ? 0 : 0.5};
  }
  Instant best{peak.first, 0};
  double highest = sign * x[peak.first];
  for (Index from = peak.first - 1; from <= peak.last; ++from)
  {
    const Interpolant curve(x, from);
    if (sign * curve.slope(0) > 0 && sign * curve.slope(1) < 0)
    {
      const double share = rootOf([&](double at) { return -sign * curve.slope(at); });
      if (sign * curve(share) > highest)
      {
        highest = sign * curve(share);
        best = {from, share};
      }
    }
  }
  return best;
}

} // namespace ordinal
