#include "Core/Field/Stills.h"

#include "Plain/Memory.h"
#include "Plain/Random.h"
#include "Plain/Statistics.h"

namespace ordinal
{

Stills::Stills(Index places, Index steps)
    : places_(places), steps_(stepsAmong(steps)), offsets_(places, missing),
      values_(largeArray<float>(places * steps_.size()))
{
}

std::vector<Index> Stills::stepsAmong(Index steps)
{
  Random random(1);
  std::vector<Index> kept{steps - 1};
  for (Index k = 1; k < most && kept.back() > 0; ++k)
  {
    const double back = (static_cast<double>(k) + random.uniform()) / most;
    kept.push_back(std::min(kept.back() - 1,
                            static_cast<Index>((1 - back * back) * static_cast<double>(steps))));
  }
  std::reverse(kept.begin(), kept.end());
  return kept;
}

void Stills::add(const Samples::Converter& read, const Work& work)
{
  if (kept_ == static_cast<Index>(steps_.size()) || seen_++ != steps_[kept_])
  {
    return;
  }
  float* const row = values_.data() + kept_++ * places_;
  constexpr Index batch = 512;
  work.forItems(places_).forEachChunk(
      {0, places_}, batch,
      [&](int, Range places)
      {
        constexpr double largest = std::numeric_limits<float>::max();
        std::array<double, batch> fresh{};
        read(places, fresh.data());
        for (Index k = places.begin; k < places.end; ++k)
        {
          const double value = fresh[k - places.begin];
          offsets_[k] = isFinite(offsets_[k]) ? offsets_[k] : value;
          row[k] = static_cast<float>(
              isFinite(value) ? std::clamp(value - offsets_[k], -largest, largest) : missing);
        }
      });
}

void Stills::get(Index place, Index first, std::vector<double>& values) const
{
  values.clear();
  for (Index k = first; k < kept_; ++k)
  {
    values.push_back(offsets_[place] + values_[k * places_ + place]);
  }
}

} // namespace ordinal
