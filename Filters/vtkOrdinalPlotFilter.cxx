#include "vtkOrdinalPlotFilter.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Statistics.h"
#include "Names.h"
#include "Partitioned.h"
#include "Signal.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

#include <set>

using namespace ordinal;

namespace
{

struct Row
{
  double x;
  double y;
  double sample;
  double group;
  double rank;
};

/// The groups that get a column of their own, best first.
std::vector<double> groupsOf(const std::vector<Row>& rows, bool arePartitions)
{
  constexpr std::size_t most = 200;
  std::set<std::pair<double, double>> seen;
  for (const Row& row : rows)
  {
    if (isFinite(row.group) && !(arePartitions && row.group == noWindow))
    {
      seen.emplace(isFinite(row.rank) && arePartitions ? row.rank : 0, row.group);
    }
  }
  std::vector<double> groups;
  for (auto at = seen.begin(); at != seen.end() && groups.size() < most; ++at)
  {
    groups.push_back(at->second);
  }
  return groups;
}

} // namespace

vtkStandardNewMacro(vtkOrdinalPlotFilter);

vtkOrdinalPlotFilter::vtkOrdinalPlotFilter() : vtkOrdinalFilter({Port::Table}) {}

void vtkOrdinalPlotFilter::Prepare()
{
  requireAtLeast("Samples", this->Samples, 0);
  requireRange("MaximumRows", this->MaximumRows, 1, 1000000);
}

void vtkOrdinalPlotFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const Piece& piece = series.piece;
  const auto has = [&](const char* name) { return attributesOf(series.data)->HasArray(name) != 0; };
  const auto column = [&](const std::string& name, const char* role)
  { return Signal(series, name, 0, role).values(); };
  const auto x = this->XArray.empty() ? Clock(series).times() : column(this->XArray, "XArray");
  const auto y =
      this->YArray.empty() ? Signal::cleaned(series).values() : column(this->YArray, "YArray");
  const auto group = column(this->GroupBy, "GroupBy");
  const auto rank = has(names::entropyRank) ? column(names::entropyRank, "The input") : group;
  const auto kept = this->EntrancesOnly ? column(names::isEntrance, "EntrancesOnly") : group;
  const bool indexed = has(names::sampleIndex);
  const auto sample = indexed ? column(names::sampleIndex, "The input") : group;

  const Index size = this->Samples > 0 ? std::min<Index>(this->Samples, piece.size) : piece.size;
  const Index step = (size - 1) / this->MaximumRows + 1;
  const Range range = piece.own.within({0, size});
  std::vector<Row> rows;
  for (Index i = range.begin, count = 0; i < range.end; ++i)
  {
    if (this->EntrancesOnly ? kept[i] > 0 && count++ < this->MaximumRows : i % step == 0)
    {
      rows.push_back({x[i], y[i], indexed ? sample[i] : static_cast<double>(i), group[i], rank[i]});
    }
  }
  rows = piece.ranks->joinOnFirst(std::move(rows));
  rows.resize(std::min<std::size_t>(rows.size(), this->MaximumRows));
  if (!piece.isFirst())
  {
    return;
  }

  vtkFieldData* table = attributesOf(outputs[0]);
  addColumn<vtkDoubleArray>(table, "X", rows, &Row::x);
  addColumn<vtkDoubleArray>(table, "Y", rows, &Row::y);
  addColumn<vtkDoubleArray>(table, names::sampleIndex, rows, &Row::sample);
  const bool arePartitions = this->GroupBy == names::partitionId;
  const std::vector<double> groups = groupsOf(rows, arePartitions);
  const auto addGroup = [&](const std::string& name, const auto& holds)
  {
    addColumn<vtkDoubleArray>(table, name.c_str(), static_cast<Index>(rows.size()),
                              [&](Index k) { return holds(rows[k]) ? rows[k].y : missing; });
  };
  const auto isOther = [&](const Row& row)
  { return std::find(groups.begin(), groups.end(), row.group) == groups.end(); };
  if (std::any_of(rows.begin(), rows.end(), isOther))
  {
    addGroup("Others", isOther);
  }
  for (const double id : groups)
  {
    addGroup(arePartitions && id >= minimaId && id < 0x1p53
                 ? Spelling(series.data)(static_cast<PartitionId>(id))
                 : rounded(id, 17),
             [&](const Row& row) { return row.group == id; });
  }
  setField(outputs[0], names::caption,
           step > 1 && !this->EntrancesOnly
               ? text("1 point in ", step, " is drawn; all are analysed.")
               : "");
}
