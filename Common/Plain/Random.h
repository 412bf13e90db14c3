#pragma once

#include "Plain/Span.h"

#include <random>
#include <vector>

namespace ordinal
{

/// Random numbers that are the same for a seed in every standard library.
class Random
{
public:
  explicit Random(std::int64_t seed) : engine_(seed) {}
  double uniform(); ///< In (0, 1).
  double normal();
  void skipNormals(Index count) { engine_.discard(2 * count); }

  /// Puts the items in a random order.
  template <class Item>
  void shuffle(std::vector<Item>& items)
  {
    for (std::size_t count = items.size(); count > 1; --count)
    {
      std::swap(items[count - 1], items[engine_() % count]);
    }
  }

private:
  std::mt19937_64 engine_;
};

} // namespace ordinal
