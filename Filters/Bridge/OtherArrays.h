#pragma once

#include "Bridge/Mesh.h"
#include "Plain/Packing.h"

namespace ordinal
{

/// One of each name among the signalsOf() a mesh, on the cells where those are `preferred`.
std::vector<MeshSignal> namedSignalsOf(vtkDataObject* mesh, bool prefersCells,
                                       const Processes& processes);

/// A few places of each of some arrays, to tell what those do.
class ArraySamples
{
public:
  ArraySamples(vtkDataObject* mesh, std::vector<MeshSignal> signals, const Processes& processes);

  /// Takes the next step. An array that it lacks gets a gap.
  void add(vtkDataObject* mesh);

  /// For each array, the history of the place and the component that move most, on all processes.
  std::vector<std::vector<double>> liveliest(const Processes& processes) const;

private:
  struct Sampled
  {
    std::size_t signal;
    unsigned block;
    Index place;
    int component;
    std::vector<double> values{};

    void pack(Packer& packer) { packer(signal, block, place, component, values); }
  };

  std::vector<MeshSignal> signals_;
  std::vector<Sampled> sampled_;
};

} // namespace ordinal
