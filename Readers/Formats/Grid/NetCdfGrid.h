#pragma once

#include "Plain/Span.h"

#include <array>
#include <string>
#include <vector>

namespace ordinal
{

/// The largest grid with time steps in some NetCDF files, classic or of version 4, read by the CF
/// conventions. See "NetCDF grids" in docs/fields.md.
class NetCdfGrid
{
public:
  /// Reads all but the values. The grid is that of the variable `wanted`, if it is not empty.
  /// Throws if there is none, or if the files differ in it.
  NetCdfGrid(std::vector<std::string> paths, const std::string& wanted);

  struct Variable
  {
    std::string name;
    bool isSingle; ///< Whether single precision holds it.
  };

  /// Those of the grid, with the last dimension first. A missing one has a single 0.
  std::array<std::vector<double>, 3> axes;

  /// The area or volume that each point stands for, where an axis is a latitude; otherwise empty.
  std::vector<double> weights;

  std::vector<Variable> variables;
  std::vector<double> times; ///< Rising, in the unit of the first file and from its origin.

  Index points() const;

  /// Of a variable at one of the times, with NaN for what is missing.
  void read(const std::string& name, std::size_t step, bool applyAttributes,
            Span<double> values) const;

private:
  struct Step
  {
    std::size_t file;
    std::size_t record;
  };

  std::vector<std::string> paths_;
  std::vector<Step> steps_;
  std::vector<std::size_t> shape_; ///< Without the time.
};

} // namespace ordinal
