#pragma once

#include "Core/Span.h"

#include <optional>
#include <string>
#include <vector>

class vtkDataObject;

namespace ordinal
{

/// One component of a numeric array of a series, as doubles, with NaN where vtkValidPointMask marks
/// a sample invalid. An array that already has that form is not copied.
class Signal
{
public:
  /// Throws, listing the alternatives, when the array is absent or text or lacks the component.
  /// `role` is the property that names it.
  Signal(vtkDataObject* series, const std::string& name, int component, const char* role);

  /// The array `name`. When that is empty: the signal in force upstream, or else the first numeric
  /// array that is not a time, an index or a mask. Throws when every sample is missing.
  static Signal choose(vtkDataObject* series, const std::string& name, int component,
                       const std::string& timeArray, const char* role = "Signal");

  const std::string& name() const { return name_; }
  Span<const double> values() const { return converted_.empty() ? shared_ : converted_; }

  /// Values with the same order and ties as the array's. They are values() itself, except for
  /// 64-bit integers too large for a double to tell apart, which are replaced by their ranks.
  Span<const double> ordered() const { return ranks_.empty() ? values() : ranks_; }

  /// Makes this the signal in force downstream of `output`.
  void record(vtkDataObject* output) const;

private:
  std::string name_;
  int component_;
  Span<const double> shared_;
  std::vector<double> converted_;
  std::vector<double> ranks_;
};

/// The time of each sample: the array `name`; when that is empty, the one in force upstream or
/// `Time`; or else the sample index.
class Clock
{
public:
  explicit Clock(vtkDataObject* series, const std::string& name = {});

  /// Empty when time is the sample index.
  const std::string& name() const { return name_; }
  double at(Index sample) const;

  /// What to warn about when the sampling is uneven; otherwise empty.
  std::string warning() const;

private:
  std::string name_;
  std::optional<Signal> times_;
};

} // namespace ordinal
