#include "Bridge/PlotTable.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Plain/Statistics.h"

#include <map>
#include <set>

namespace ordinal
{
namespace
{

/// The groups that get a column of their own, best first.
std::vector<double> groupsOf(const std::vector<PlotRow>& rows)
{
  constexpr std::size_t most = 200;
  std::set<std::pair<double, double>> seen;
  for (const PlotRow& row : rows)
  {
    if (isFinite(row.group))
    {
      seen.emplace(isFinite(row.rank) ? row.rank : 0, row.group);
    }
  }
  std::vector<double> groups;
  for (auto at = seen.begin(); at != seen.end() && groups.size() < most; ++at)
  {
    groups.push_back(at->second);
  }
  return groups;
}

/// The column, made if it is absent, and padded with NaN to `size`.
Span<double> padded(vtkFieldData* table, const std::string& name, Index size)
{
  const vtkSmartPointer<vtkDoubleArray> old =
      vtkDoubleArray::SafeDownCast(table->GetArray(name.c_str()));
  if (old && old->GetNumberOfValues() == size)
  {
    return {old->GetPointer(0), size};
  }
  const auto values = addArray<vtkDoubleArray>(table, name.c_str(), size);
  std::fill(values.begin(), values.end(), missing);
  if (old)
  {
    std::copy_n(old->GetPointer(0), old->GetNumberOfValues(), values.begin());
  }
  return values;
}

} // namespace

void appendRows(vtkFieldData* table, const std::vector<PlotRow>& rows, bool joined,
                const std::string& prefix, const std::function<std::string(double)>& nameOf)
{
  const Index first = table->GetNumberOfTuples();
  const Index size = first + static_cast<Index>(rows.size());
  for (int k = 0; k < table->GetNumberOfArrays(); ++k)
  {
    padded(table, table->GetArrayName(k), size);
  }
  const auto x = padded(table, "X", size);
  const auto y = padded(table, "Y", size);
  const auto sample = padded(table, names::sampleIndex, size);

  const std::vector<double> groups = groupsOf(rows);
  const auto isOther = [&](const PlotRow& row)
  { return std::find(groups.begin(), groups.end(), row.group) == groups.end(); };
  // It comes first, so that the groups are drawn over it.
  const auto others = std::any_of(rows.begin(), rows.end(), isOther)
                          ? padded(table, prefix + "Others", size)
                          : Span<double>();
  std::map<double, Span<double>> columns;
  for (const double group : groups)
  {
    columns[group] = padded(table, prefix + nameOf(group), size);
  }
  for (Index k = first; k < size; ++k)
  {
    const PlotRow& row = rows[k - first];
    x[k] = row.x;
    y[k] = joined ? row.y : missing;
    sample[k] = row.sample;
    (isOther(row) ? others : columns[row.group])[k] = row.y;
  }
}

} // namespace ordinal
