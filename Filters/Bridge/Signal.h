#pragma once

#include "Bridge/Series.h"
#include "Core/Signal/Samples.h"

#include <string>

class vtkDataArray;

namespace ordinal
{

/// One component of a numeric array of a series, read as doubles, with NaN where vtkValidPointMask
/// marks a sample invalid or vtkGhostType hides it. The array is not copied.
class Signal
{
public:
  /// Throws, listing the alternatives, when the array is absent or text or lacks the component.
  /// `role` is the property that names it.
  Signal(const Series& series, const std::string& name, int component, const char* role);

  /// The array `name`. When that is empty: the signal in force upstream, or else the first numeric
  /// array that is not a time, an index or a mask. Throws when every sample is missing.
  static Signal choose(const Series& series, const std::string& name, int component,
                       const std::string& timeArray, const char* role = "Signal");

  /// The signal of `series` that `choices` has in force.
  static Signal inForce(const Series& series, vtkDataObject* choices, const char* role);

  /// Whether it is the one in force at `data`.
  bool isInForce(vtkDataObject* data) const;

  /// What the partitions upstream were made from: the signal in force, or its smoothed form.
  static Signal cleaned(const Series& series);

  const std::string& name() const { return name_; }
  int component() const { return component_; }
  int components() const; ///< Of its array.

  /// The name of its array, with its component where that has several, such as "U[1]".
  std::string label() const;
  const Samples& values() const { return values_; }

  /// Values with the same order and ties as the array's. They are values() itself, except for
  /// 64-bit integers too large for a double to tell apart, which are replaced by their ranks.
  Samples ordered() const;

  /// Makes this the signal in force downstream of `output`.
  void record(vtkDataObject* output) const;

private:
  std::string name_;
  int component_;
  vtkDataArray* array_;
  Samples values_;
};

} // namespace ordinal
