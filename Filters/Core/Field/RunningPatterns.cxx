#include "Core/Field/RunningPatterns.h"

#include "Plain/Memory.h"

#include <utility>

namespace ordinal
{
namespace
{

struct Summit
{
  double shift = 0; ///< From the middle value, in steps.
  double value = 0;
  double roughness = 0; ///< The coefficient of the highest power.
};

/// The top of the quartic through five values around a peak, or of the parabola through three
/// where the outer ones are missing.
Summit summitOf(const std::array<double, 5>& x)
{
  const double innerSlope = (x[3] - x[1]) / 2;
  const double innerBend = (x[3] + x[1]) / 2 - x[2];
  const bool hasAll = isFinite(x[0] + x[4]);
  const double third = hasAll ? ((x[4] - x[0]) / 4 - innerSlope) / 3 : 0;
  const double fourth = hasAll ? (((x[4] + x[0]) / 2 - x[2]) / 4 - innerBend) / 3 : 0;
  const double first = innerSlope - third;
  const double second = innerBend - fourth;
  double s = 0;
  for (int round = 0; round < 3 && second < 0; ++round) // Newton's method.
  {
    const double curvature = 2 * second + s * (6 * third + s * 12 * fourth);
    const double slope = first + s * (2 * second + s * (3 * third + s * 4 * fourth));
    s = curvature < 0 ? std::clamp(s - slope / curvature, -1.0, 1.0) : s;
  }
  const double value = x[2] + s * (first + s * (second + s * (third + s * fourth)));
  return isFinite(value) ? Summit{s, value, std::abs(fourth)} : Summit{0, x[2]};
}

/// The steps before a window that the quartic needs.
constexpr Index stepsBefore = 2;

/// So many places stay in a core's nearest cache.
constexpr Index batch = 512;

} // namespace

RunningPatterns::RunningPatterns(Index places, Index steps, const Window& window, Index mostReturns)
    : places_(places), steps_(steps), window_(window), depth_(window.span() + 1 + stepsBefore),
      kept_(mostReturns + 1), times_(depth_, missing),
      values_(largeArray(depth_ * places, missing)),
      counts_(largeArray<std::uint32_t>((factorial(window.order) + 1) * places)),
      slopes_(places, Slope::Unknown), lowest_(stages * places, Extremes().low),
      highest_(stages * places, Extremes().high), notedIn_(stages * places), trails_(places),
      crossings_(largeArray<float>(kept_ * places))
{
}

double RunningPatterns::bytesPerPlace(const Window& window, Index mostReturns)
{
  return 8 * static_cast<double>(window.span() + 1 + stepsBefore + 2 * stages) + sizeof(Trail) +
         4 * static_cast<double>(factorial(window.order) + 1 + mostReturns + 1 + stages) +
         sizeof(Slope);
}

void RunningPatterns::add(double time, const Samples::Converter& read, const Work& work)
{
  latest_ = (latest_ + 1) % depth_;
  times_[latest_] = time;
  duration_ += seen_ > 0 ? time - times_[slotOf(1)] : 0;
  stage_ = seen_++ * stages / steps_;
  work.forItems(places_).forEachChunk({0, places_}, batch,
                                      [&](int, Range places) { encode(places, read); });
}

void RunningPatterns::encode(Range places, const Samples::Converter& read)
{
  const Index count = places.size();
  const int order = window_.order;
  const auto at = [&](int position)
  { return row((order - 1 - position) * window_.delay) + places.begin; };
  double* const fresh = &values_[latest_ * places_ + places.begin];
  read(places, fresh);

  // Each loop is over the places and has no branch, so the compiler vectorises it. A gap makes the
  // Lehmer code NaN.
  std::array<double, batch> codes; // NOLINT(*-member-init): the first loop fills it
  double* const lowest = &lowest_[stage_ * places_ + places.begin];
  double* const highest = &highest_[stage_ * places_ + places.begin];
  for (Index k = 0; k < count; ++k)
  {
    codes[k] = 0 * fresh[k];
    const double value = fresh[k] + codes[k];
    fresh[k] = value;
    lowest[k] = value < lowest[k] ? value : lowest[k];
    highest[k] = value > highest[k] ? value : highest[k];
  }
  for (int position = 0; position + 1 < order; ++position)
  {
    const double* const early = at(position);
    const auto weight = static_cast<double>(factorial(order - 1 - position));
    for (int later = position + 1; later < order; ++later)
    {
      const double* const late = at(later);
      for (Index k = 0; k < count; ++k)
      {
        codes[k] += (late[k] < early[k] ? weight : 0) + 0 * early[k];
      }
    }
  }

  // The counts lie far apart, so they go first and alone, for their fetches to overlap.
  for (Index k = 0; k < count; ++k)
  {
    const auto id = static_cast<std::int32_t>(codes[k] >= 0 ? codes[k] : noWindow);
    ++counts_[(id + 1) * places_ + places.begin + k];
  }
  const double* const first = row(window_.span());
  const double* const last = row(0);
  for (Index place = places.begin; place < places.end; ++place)
  {
    const Slope slope = std::isnan(codes[place - places.begin]) ? Slope::Unknown
                        : last[place] < first[place]            ? Slope::Falling
                                                                : Slope::Rising;
    const Slope previous = std::exchange(slopes_[place], slope);
    if (slope == Slope::Falling && previous == Slope::Rising)
    {
      cross(place);
    }
    else if (slope == Slope::Unknown && !std::isnan(trails_[place].lastTime))
    {
      trails_[place].lastTime = missing;
      note(place, missing);
    }
  }
}

void RunningPatterns::cross(Index place)
{
  const auto at = [&](Index back) { return back >= 0 ? row(back)[place] : missing; };
  Index top = window_.span();
  for (Index back = top - 1; back > 0; --back)
  {
    top = at(back) > at(top) ? back : top;
  }
  const Summit summit = summitOf({at(top + 2), at(top + 1), at(top), at(top - 1), at(top - 2)});
  const double time =
      times_[slotOf(top)] + summit.shift * (times_[slotOf(top - 1)] - times_[slotOf(top + 1)]) / 2;
  Trail& trail = trails_[place];
  if (!std::isnan(trail.lastTime))
  {
    trail.returnTime += time - trail.lastTime;
    ++trail.returns;
  }
  // It fades, so that a rough start is forgotten.
  constexpr double fading = 0.98;
  trail.roughness = std::max(fading * trail.roughness, summit.roughness);
  trail.lastTime = time;
  note(place, summit.value);
}

void RunningPatterns::note(Index place, double value)
{
  Trail& trail = trails_[place];
  trail.offset = trail.noted == 0 ? value : trail.offset;
  ++notedIn_[stage_ * places_ + place];
  constexpr double largest = std::numeric_limits<float>::max();
  crossings_[place * kept_ + trail.noted++ % kept_] =
      static_cast<float>(std::clamp(value - trail.offset, -largest, largest));
}

Index RunningPatterns::firstStageFrom(Index start) const
{
  return std::min((start * stages + steps_ - 1) / steps_, stages - 1);
}

Extremes RunningPatterns::extremesFrom(Index place, Index start) const
{
  Extremes seen;
  for (Index stage = firstStageFrom(start); stage < stages; ++stage)
  {
    seen.add(Extremes{lowest_[stage * places_ + place], highest_[stage * places_ + place]});
  }
  return seen;
}

void RunningPatterns::get(Index place, Index start, History& history) const
{
  history.windows.resize(factorial(window_.order));
  for (std::size_t id = 0; id < history.windows.size(); ++id)
  {
    history.windows[id] = counts_[(id + 1) * places_ + place];
  }
  const Trail& trail = trails_[place];
  const auto rangeOf = [](const Extremes& seen)
  { return seen.low <= seen.high ? seen.high - seen.low : missing; };
  history.amplitude = rangeOf(extremesFrom(place, 0));
  history.settledAmplitude = rangeOf(extremesFrom(place, start));
  history.roughness = trail.roughness;
  history.returns = trail.returns;
  history.returnTime = trail.returnTime;
  history.values.clear();
  for (Index k = std::max<Index>(trail.noted - kept_, 0); k < trail.noted; ++k)
  {
    history.values.push_back(crossings_[place * kept_ + k % kept_]);
  }
  const Index first = firstStageFrom(start);
  Index settled = 0;
  for (Index stage = 0; stage < stages; ++stage)
  {
    const Index at = stage * places_ + place;
    history.ranges[stage] = rangeOf({lowest_[at], highest_[at]});
    settled += stage >= first ? notedIn_[at] : 0;
  }
  history.settledReturnTime =
      duration_ * static_cast<double>(stages - first) / stages / static_cast<double>(settled);
  history.settledPeaks.clear();
  std::copy_if(history.values.end() - std::min(settled, static_cast<Index>(history.values.size())),
               history.values.end(), std::back_inserter(history.settledPeaks), isFinite);
}

} // namespace ordinal
