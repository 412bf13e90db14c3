#include "Formats/SweepFiles.h"

#include "Formats/Recording.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <filesystem>

namespace ordinal
{
namespace
{

/// Whether a table's entry stands for this file: as the end of its path, with or without the
/// extension.
bool standsFor(std::string entry, const std::string& path)
{
  std::replace(entry.begin(), entry.end(), '\\', '/');
  entry = '/' + std::filesystem::path(entry).lexically_normal().relative_path().string();
  const auto endsSo = [&](const std::string& whole)
  { return whole.size() >= entry.size() && whole.substr(whole.size() - entry.size()) == entry; };
  return endsSo('/' + path) ||
         endsSo('/' + std::filesystem::path(path).replace_extension().string());
}

/// For each file, the row of a column that names it; otherwise -1.
std::vector<Index> rowsNaming(const Column& column, const std::vector<std::string>& paths)
{
  std::vector<Index> rows;
  for (const std::string& path : paths)
  {
    const auto row = std::find_if(column.texts.begin(), column.texts.end(),
                                  [&](const std::string& entry) { return standsFor(entry, path); });
    rows.push_back(row == column.texts.end() ? -1 : row - column.texts.begin());
  }
  return rows;
}

bool countsRows(const Column& column)
{
  for (Index row = 1; row < column.numbers.size(); ++row)
  {
    if (column.numbers[row] != column.numbers[row - 1] + 1)
    {
      return false;
    }
  }
  return column.numbers[0] == 0 || column.numbers[0] == 1;
}

Parameters fromTable(const std::vector<std::string>& paths, const std::string& file)
{
  ReadOptions options;
  options.detectTime = options.repairTime = false;
  const Table table = readRecording(file, options, Processes(), {});
  std::vector<const Column*> numeric;
  std::vector<Index> rows;
  for (const Column& column : table.columns)
  {
    if (!column.numbers.empty())
    {
      numeric.push_back(&column);
    }
    else if (std::none_of(rows.begin(), rows.end(), [](Index row) { return row >= 0; }))
    {
      rows = rowsNaming(column, paths);
    }
  }
  const bool isNamed = std::any_of(rows.begin(), rows.end(), [](Index row) { return row >= 0; });
  if (numeric.empty() ||
      (!isNamed && (!rows.empty() || table.rows() != static_cast<Index>(paths.size()))))
  {
    throw Error("\"", file,
                "\" does not give these files a number each. Give it a column of their "
                "names and a column of numbers.");
  }
  std::stable_partition(numeric.begin(), numeric.end(),
                        [](auto* one) { return !countsRows(*one); });
  const Column& chosen = *numeric[0];
  const Numbers values = isNamed ? picked(chosen.numbers, rows) : copyOf(chosen.numbers);
  return {{values.begin(), values.end()},
          chosen.name.rfind("Column ", 0) == 0 ? "Parameter" : chosen.name,
          text("The parameter is \"", chosen.name, "\" of ", file,
               isNamed ? "." : ", in the order of the files."),
          numeric.size() > 1 && !countsRows(*numeric[1])
              ? text("The table of parameters has several columns of numbers, and the first, \"",
                     chosen.name, "\", is used. If that is wrong, put another first.")
          : isNamed ? ""
                    : warningOnOrder(paths)};
}

} // namespace

Parameters parametersOf(const std::vector<std::string>& paths, const std::vector<double>& given,
                        const std::string& table)
{
  if (paths.empty())
  {
    throw Error("There is no file to read. Set FileNames.");
  }
  if (given.empty())
  {
    return table.empty() ? parametersIn(paths) : fromTable(paths, table);
  }
  if (!table.empty())
  {
    throw Error("Both Parameters and ParameterFile are set. Clear one of them.");
  }
  return parametersGiven(given, paths);
}

} // namespace ordinal
