#include "vtkOrdinalNetworkFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/NetworkPicture.h"
#include "Bridge/UpstreamPatterns.h"
#include "Plain/Error.h"

#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>
#include <vtkPolyData.h>

using namespace ordinal;

namespace
{

void writeMeasures(const Measures& measures, vtkFieldData* table)
{
  const std::vector<Measures> row{measures};
  addColumn<vtkDoubleArray>(table, names::permutationEntropy, row, &Measures::permutationEntropy);
  addColumn<vtkDoubleArray>(table, names::normalizedPermutationEntropy, row,
                            &Measures::normalizedPermutationEntropy);
  addColumn<vtkDoubleArray>(table, names::conditionalEntropy, row, &Measures::conditionalEntropy);
  addColumn<vtkDoubleArray>(table, names::statisticalComplexity, row,
                            &Measures::statisticalComplexity);
  addColumn<vtkIdTypeArray>(table, names::missingPatterns, row, &Measures::missingPatterns);
}

} // namespace

vtkStandardNewMacro(vtkOrdinalNetworkFilter);

vtkOrdinalNetworkFilter::vtkOrdinalNetworkFilter()
    : vtkOrdinalFilter({Port::PolyData, Port::Table, Port::Table})
{
}

void vtkOrdinalNetworkFilter::Prepare()
{
  requireRange("Nodes", this->Nodes, Partitions, Levels);
  requireRange("MaximumNodes", this->MaximumNodes, 1, 2000);
}

void vtkOrdinalNetworkFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const UpstreamPatterns parts(series);
  this->WarnOnce(parts.warning(), series, outputs);
  const auto counts = parts.counts();
  const Network& transitions = counts->transitions(parts);
  const Measures measures = measuresOf(transitions, parts.window.order);
  Network levels;
  if (this->Nodes == Levels)
  {
    if (!attributesOf(series.data)->HasArray(names::entropyLevel))
    {
      throw Error("A network of Levels needs ranked partitions. Put a PartitionEntropyFilter "
                  "upstream.");
    }
    levels = levelNetworkOf(transitions, counts->list(parts));
  }
  if (!series.piece.isFirst())
  {
    return;
  }

  const Network& network = this->Nodes == Levels ? levels : transitions;
  const auto labelOf = [&](PartitionId id)
  { return this->Nodes == Levels ? text("Level ", id) : parts.spelling(id); };
  const NetworkDrawing drawing = draw(network, this->MaximumNodes);
  writeDrawing(drawing, labelOf, vtkPolyData::SafeDownCast(outputs[0]));
  if (drawing.rings.size() < network.nodes.size() || drawing.arrows.size() < network.edges.size())
  {
    this->Warn(text("The picture has the heaviest ", drawing.rings.size(), " of ",
                    network.nodes.size(), " nodes and ", drawing.arrows.size(), " of ",
                    network.edges.size(), " edges; the table has all. See MaximumNodes."));
  }

  vtkFieldData* table = attributesOf(outputs[1]);
  const auto& edges = network.edges;
  const auto rows = static_cast<Index>(edges.size());
  addColumn<vtkIdTypeArray>(table, names::source, edges, &Edge::source);
  addColumn<vtkIdTypeArray>(table, names::target, edges, &Edge::target);
  addColumn<vtkIdTypeArray>(table, names::count, edges, &Edge::count);
  addColumn<vtkDoubleArray>(table, names::probability, edges, &Edge::probability);
  addColumn<vtkStringArray>(table, names::sourceLabel, rows,
                            [&](Index row) { return labelOf(edges[row].source); });
  addColumn<vtkStringArray>(table, names::targetLabel, rows,
                            [&](Index row) { return labelOf(edges[row].target); });
  writeMeasures(measures, attributesOf(outputs[2]));
}
