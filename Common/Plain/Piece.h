#pragma once

#include "Plain/Processes.h"
#include "Plain/Work.h"

#include <vector>

namespace ordinal
{

/// This process's part of a series, and the means to work on it. Indices count from the start of
/// the whole series. A function that takes a Piece is called on all processes that hold one.
struct Piece
{
  /// A whole series, on one thread.
  explicit Piece(Index samples) : size(samples), held{0, samples}, own{0, samples} {}

  Index size; ///< Of the whole series.
  Range held; ///< The samples in this process's arrays.
  Range own;  ///< Those of them that no earlier process holds too.
  const Processes* processes = &alone;
  Work work;

  /// Whether the tables of the series go here.
  bool isFirst() const { return own.begin == 0; }

  /// The part of an array over `held` that `range` covers.
  template <class T>
  Span<T> slice(Span<T> array, Range range) const
  {
    return array.subspan(range.begin - held.begin, range.size());
  }

  /// Runs `add(chunk, result)` over the own samples, and returns each thread's result, in order.
  template <class Result, class Add>
  std::vector<Result> accumulate(const Result& empty, const Add& add,
                                 Index length = Work::chunk) const
  {
    struct alignas(128) Apart // Threads that write to one cache line slow each other.
    {
      Result result;
    };
    std::vector<Apart> parts(work.threads, {empty});
    work.forEachChunk(own, length, [&](int part, Range chunk) { add(chunk, parts[part].result); });
    std::vector<Result> results;
    results.reserve(parts.size());
    for (Apart& part : parts)
    {
      results.push_back(std::move(part.result));
    }
    return results;
  }

  /// Runs `append(chunk, items)` over the own samples, and returns all items in order.
  template <class Item, class Append>
  std::vector<Item> collect(const Append& append, Index length = Work::chunk) const
  {
    auto parts = accumulate(std::vector<Item>(), append, length);
    for (std::size_t k = 1; k < parts.size(); ++k)
    {
      parts[0].insert(parts[0].end(), parts[k].begin(), parts[k].end());
      parts[k] = std::vector<Item>();
    }
    return std::move(parts[0]);
  }

private:
  static inline const Processes alone;
};

/// Process `index`'s share of `size` samples that are dealt to `count` in consecutive pieces.
inline Range shareOf(Index size, int index, int count)
{
  return {(size * index + count - 1) / count, (size * (index + 1) + count - 1) / count};
}

} // namespace ordinal
