#include "Bridge/OtherArrays.h"

#include "Plain/Statistics.h"

#include <vtkDataArray.h>
#include <vtkDataSetAttributes.h>

namespace ordinal
{

std::vector<MeshSignal> namedSignalsOf(vtkDataObject* mesh, bool prefersCells,
                                       const Processes& processes)
{
  std::vector<MeshSignal> all = signalsOf(mesh, processes);
  std::stable_partition(all.begin(), all.end(),
                        [&](const MeshSignal& one) { return one.isOnCells == prefersCells; });
  std::vector<MeshSignal> named;
  for (const MeshSignal& one : all)
  {
    const auto isSame = [&](const MeshSignal& other) { return other.name == one.name; };
    named.insert(named.end(), std::none_of(named.begin(), named.end(), isSame) ? 1 : 0, one);
  }
  return named;
}

ArraySamples::ArraySamples(vtkDataObject* mesh, std::vector<MeshSignal> signals,
                           const Processes& processes)
    : signals_(std::move(signals))
{
  constexpr int mostComponents = 3;
  for (std::size_t k = 0; k < signals_.size(); ++k)
  {
    const std::vector<Patch> patches = patchesOf(mesh, signals_[k]);
    for (const Site& site : scatteredSitesOf(patches, processes))
    {
      for (int component = 0; component < std::min(signals_[k].components, mostComponents);
           ++component)
      {
        sampled_.push_back({k, patches[site.patch].block, site.place, component});
      }
    }
  }
}

void ArraySamples::add(vtkDataObject* mesh)
{
  std::vector<Patch> patches = dataSetsOf(mesh);
  for (Sampled& one : sampled_)
  {
    const MeshSignal& signal = signals_[one.signal];
    double& value = one.values.emplace_back(missing);
    const auto found =
        std::partition_point(patches.begin(), patches.end(),
                             [&](const Patch& patch) { return patch.block < one.block; });
    if (found != patches.end() && found->block == one.block)
    {
      found->isOnCells = signal.isOnCells;
      vtkDataArray* array = found->arrays()->GetArray(signal.name.c_str());
      const bool isThere = array && one.place < array->GetNumberOfTuples() &&
                           one.component < array->GetNumberOfComponents();
      value = isThere ? array->GetComponent(one.place, one.component) : missing;
    }
  }
}

std::vector<std::vector<double>> ArraySamples::liveliest(const Processes& processes) const
{
  std::vector<std::vector<double>> best(signals_.size());
  std::vector<double> most(signals_.size(), -1);
  for (const Sampled& one : joinPacked(processes, sampled_))
  {
    // The later half, as a start-up moves what is otherwise at rest.
    const auto size = static_cast<Index>(one.values.size());
    const double deviation =
        deviationOf(finiteOf(Span<const double>(one.values).subspan(size / 2, size - size / 2)));
    if (std::tie(deviation, one.values) > std::tie(most[one.signal], best[one.signal]) &&
        isFinite(deviation))
    {
      most[one.signal] = deviation;
      best[one.signal] = one.values;
    }
  }
  return best;
}

} // namespace ordinal
