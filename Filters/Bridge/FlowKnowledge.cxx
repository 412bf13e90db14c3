#include "Bridge/FlowKnowledge.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/ChannelSources.h"
#include "Plain/Error.h"
#include "Plain/Packing.h"

#include <vtkDataSetAttributes.h>

namespace ordinal
{

PlaceSample::PlaceSample(const std::vector<Patch>& patches, const Processes& processes)
    : sites_(scatteredSitesOf(patches, processes)), histories_(sites_.size())
{
}

void PlaceSample::add(const std::vector<Patch>& patches, const MeshSignal& signal)
{
  std::vector<Samples::Converter> values(patches.size());
  for (std::size_t k = 0; k < sites_.size(); ++k)
  {
    const Site& site = sites_[k];
    if (!values[site.patch])
    {
      values[site.patch] = patches[site.patch].values(signal.name, signal.component);
    }
    values[site.patch]({site.place, site.place + 1}, &histories_[k].emplace_back());
  }
}

std::vector<std::vector<double>> PlaceSample::histories(const Processes& processes) const
{
  return joinPacked(processes, histories_);
}

void writeAmplitudes(const Amplitudes& flow, Span<const double> times, vtkDataObject* output)
{
  const Eigen::MatrixXd& modes = flow.modes;
  addColumn<vtkDoubleArray>(attributesOf(output), names::time, modes.rows(),
                            [&](Index row) { return times[flow.settling.start + row]; });
  ChannelSources others;
  for (Index k = 0; k < std::max<Index>(modes.cols(), 1); ++k)
  {
    addColumn<vtkDoubleArray>(attributesOf(output), modeName(k).c_str(), modes.rows(),
                              [&](Index row) { return k < modes.cols() ? modes(row, k) : 0; });
  }
  for (const Index k : flow.state())
  {
    others.insert(others.end(), k > 0 ? 1 : 0, {modeName(k), 0, modeName(k)});
  }
  addColumn<vtkDoubleArray>(output->GetFieldData(), names::modeShares, modes.cols(),
                            [&](Index k) { return flow.shareOf(k); });
  setField(output, names::signal, modeName(0));
  setField(output, names::component, 0);
  writeChannels(modeName(0), others, output);
}

std::string modeName(Index mode)
{
  return text("Mode", mode + 1);
}

} // namespace ordinal
