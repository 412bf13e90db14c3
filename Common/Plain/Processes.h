#pragma once

#include "Plain/Span.h"

#include <vector>

namespace ordinal
{

/// The processes that share a job. This class is a process on its own.
///
/// All that take part call the same methods in the same order.
class Processes
{
public:
  virtual ~Processes() = default;

  /// The values of all processes, one after another.
  template <class T>
  std::vector<T> joinOnAll(std::vector<T> mine) const
  {
    return join(std::move(mine), true);
  }

  /// The same on the first process that takes part, and nothing on the others.
  template <class T>
  std::vector<T> joinOnFirst(std::vector<T> mine) const
  {
    return join(std::move(mine), false);
  }

  /// One value from each process.
  template <class T>
  std::vector<T> each(const T& mine) const
  {
    return joinOnAll(std::vector<T>{mine});
  }

  bool any(bool mine) const
  {
    const auto all = each<char>(mine ? 1 : 0);
    return std::count(all.begin(), all.end(), 1) > 0;
  }

  virtual int count() const { return 1; }
  virtual int index() const { return 0; }

protected:
  virtual std::vector<char> joinBytes(Span<const char> mine, bool /*onAll*/) const
  {
    return {mine.begin(), mine.end()};
  }

private:
  template <class T>
  std::vector<T> join(std::vector<T> mine, bool onAll) const
  {
    static_assert(std::is_trivially_copyable_v<T>);
    if (count() == 1)
    {
      return mine;
    }
    const auto bytes = joinBytes(
        {reinterpret_cast<const char*>(mine.data()), static_cast<Index>(mine.size() * sizeof(T))},
        onAll);
    std::vector<T> all(bytes.size() / sizeof(T));
    std::copy(bytes.begin(), bytes.end(), reinterpret_cast<char*>(all.data()));
    return all;
  }
};

} // namespace ordinal
