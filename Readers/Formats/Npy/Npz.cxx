#include "Formats/Npy/Npz.h"

#include "Formats/Archives/Unpacked.h"
#include "Formats/Cells/Encoding.h"
#include "Formats/Columns/Catalogue.h"
#include "Formats/Npy/Npy.h"
#include "Formats/Npy/NpyHeader.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

void enter(Table array, const std::string& name, bool alongRows, Catalogue& catalogue)
{
  const auto shared = std::make_shared<Table>(std::move(array));
  const bool isRecords = !shared->columns[0].name.empty();
  const Catalogue::Scope scope = isRecords ? catalogue.open(Catalogue::top) : Catalogue::top;
  for (std::size_t k = 0; k < shared->columns.size(); ++k)
  {
    const Column& column = shared->columns[k];
    const bool isWhole = !isRecords && shared->columns.size() == 1;
    const std::string label = isWhole ? name : column.name;
    if (shared->rows() == 1)
    {
      catalogue.addSetting(scope, label, column.numbers[0]);
      continue;
    }
    const auto read = [shared, k] { return copyOf(shared->columns[k].numbers); };
    // numpy.savez names arrays that it is given no names for arr_0, arr_1 and so on.
    catalogue.add(scope, {isWhole     ? name
                          : isRecords ? text(name, '.', label)
                          : alongRows ? text(name, '[', k, ",:]")
                                      : text(name, "[:,", k, ']'),
                          label.rfind("arr_", 0) == 0 ? "" : label,
                          {},
                          shared->rows(),
                          read});
  }
}

} // namespace

Table readNpz(const Zip& archive, const ReadOptions& options)
{
  constexpr std::string_view extension = ".npy";
  Table table;
  table.detected.emplace_back("NumPy archive");
  Catalogue catalogue;
  double values = 0;
  for (const std::string& member : archive.names())
  {
    const std::size_t end = member.size() - std::min(member.size(), extension.size());
    if (member.substr(end) != extension)
    {
      continue;
    }
    const std::string name = asUtf8(member.substr(0, end));
    Unpacked input(archive.read(member));
    try
    {
      const std::vector<Index> shape = readNpyHeader(input).shape;
      input.seekg(0);
      Table array = readNpy(input, input.size(), options, {}, {});
      values += static_cast<double>(array.rows()) * static_cast<double>(array.columns.size());
      table.warnings.insert(table.warnings.end(), array.warnings.begin(), array.warnings.end());
      const bool alongRows = shape.size() == 2 && array.rows() != shape[0];
      enter(std::move(array), name, alongRows, catalogue);
    }
    catch (const Error& fault)
    {
      const std::string why = fault.what();
      catalogue.leaveOut(name, "(" + why.substr(0, why.find(". ")) + ")");
    }
    requireRoom(values, 1);
  }
  catalogue.read(options.group, table);
  return table;
}

} // namespace ordinal
