#pragma once

#include "Core/Signal/Samples.h"

#include <array>
#include <string>

class vtkDataObject;
class vtkDataSet;
class vtkDataSetAttributes;

namespace ordinal
{

using Position = std::array<double, 3>;

/// The array that is followed through time.
struct MeshSignal
{
  std::string name;
  int component = 0;
  bool isOnCells = false;
  int components = 1; ///< That the array has.

  bool operator==(const MeshSignal& other) const
  {
    return name == other.name && component == other.component && isOnCells == other.isOnCells;
  }
};

/// One data set of a mesh that has the signal. Its places are its points, or its cells.
struct Patch
{
  unsigned block = 0; ///< The flat index.
  vtkDataSet* data = nullptr;
  bool isOnCells = false;

  Index size() const;
  vtkDataSetAttributes* arrays() const;

  /// For a cell, the mean of its points.
  Position positionOf(Index place) const;

  /// The keyOf() of each place's position.
  std::vector<std::uint64_t> keys(const Work& work) const;

  /// With NaN where a place is blanked.
  Samples::Converter values(const std::string& name, int component) const;
};

/// The data sets of a mesh by flat index, which is 0 unless it is a composite.
std::vector<Patch> dataSetsOf(vtkDataObject* mesh);

/// The array `wanted`, on the cells if it says so or only they have it. Without a name, it is the
/// first that is no index or mask. It is the same on all processes. Throws if there is none.
MeshSignal chooseSignal(vtkDataObject* mesh, const MeshSignal& wanted, const Processes& processes);

/// All the arrays that chooseSignal() could take without a name.
std::vector<MeshSignal> signalsOf(vtkDataObject* mesh, const Processes& processes);

std::vector<Patch> patchesOf(vtkDataObject* mesh, const MeshSignal& signal);

/// The same blocks of another mesh. Throws if it lacks one, or has it in another size.
std::vector<Patch> counterpartsOf(const std::vector<Patch>& patches, vtkDataObject* mesh);

Index placesIn(const std::vector<Patch>& patches);

/// A place of a mesh on this process.
struct Site
{
  std::size_t patch = 0;
  Index place = 0;
  double key = 0; ///< What it was chosen by.
};

/// The `count` places with the lowest keys on all processes, of which each gets its own. Places
/// with one key count once, as do those that several processes hold.
std::vector<Site> lowestSites(const std::vector<Patch>& patches,
                              const std::function<double(const Position&)>& rankOf,
                              std::size_t count, const Processes& processes);

/// A sample of the places, which is the same however the mesh is split or ordered.
std::vector<Site> scatteredSitesOf(const std::vector<Patch>& patches, const Processes& processes);

/// A key that scatters places over a mesh, however that is split or ordered.
std::uint64_t keyOf(const Position& position);

/// A number that looks random, and is another for each that is given.
std::uint64_t mixed(std::uint64_t bits);

/// As "(1, 2.5, 0)".
std::string spelled(const Position& position);

} // namespace ordinal
