#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace ordinal
{

/// A position in a series, or a number of samples.
using Index = std::int64_t;

/// A missing sample, or a result that is not defined.
constexpr double missing = std::numeric_limits<double>::quiet_NaN();

/// The first multiple of `step` that is not below `i`.
constexpr Index nextMultiple(Index i, Index step)
{
  return (i + step - 1) / step * step;
}

/// The indices from `begin` up to, but not including, `end`.
struct Range
{
  Index begin = 0;
  Index end = 0;

  Index size() const { return std::max<Index>(end - begin, 0); }
  bool contains(Index i) const { return begin <= i && i < end; }
  Range within(Range other) const
  {
    return {std::max(begin, other.begin), std::min(end, other.end)};
  }
  Range widened(Index before, Index after) const { return {begin - before, end + after}; }
};

/// Contiguous values that something else owns.
template <class T>
class Span
{
public:
  Span() = default;
  Span(T* data, Index size) : data_(data), size_(size) {}
  template <class Container, class = std::enable_if_t<std::is_convertible_v<
                                 decltype(std::declval<Container&>().data()), T*>>>
  Span(Container&& values) // NOLINT(bugprone-forwarding-reference-overload): a copy is the same
      : data_(values.data()), size_(static_cast<Index>(values.size()))
  {
  }

  T* data() const { return data_; }
  Index size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T& operator[](Index i) const { return data_[i]; }
  T* begin() const { return data_; }
  T* end() const { return data_ + size_; }
  Span subspan(Index first, Index count) const { return {data_ + first, count}; }

private:
  T* data_ = nullptr;
  Index size_ = 0;
};

} // namespace ordinal
