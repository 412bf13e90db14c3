#pragma once

#include "Bridge/Mesh.h"

#include <vtkType.h>

namespace ordinal
{

/// Checks that each number stands for the same place at every step.
class MeshWatch
{
public:
  /// Called on all processes. Throws where the places have changed in number or in order.
  void check(const std::vector<Patch>& patches, const std::string& array, double time,
             const Processes& processes, const Work& work);

  /// Whether the places have been elsewhere than at the first step.
  bool hasMoved() const { return hasMoved_; }

private:
  /// Sums over the keys of the places' positions.
  struct Marks
  {
    std::uint64_t ordered = 0;
    std::uint64_t unordered = 0;
  };

  static Marks marksOf(const Patch& patch, const Work& work);

  double firstTime_ = missing;
  std::vector<Index> sizes_;
  Marks first_;
  Marks latest_;
  std::vector<vtkMTimeType> stamps_; ///< Of the geometry that `latest_` is of.
  bool hasMoved_ = false;
};

} // namespace ordinal
