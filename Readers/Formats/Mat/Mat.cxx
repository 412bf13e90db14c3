#include "Formats/Mat/Mat.h"

#include "Formats/Cells/Encoding.h"
#include "Formats/Columns/Groups.h"
#include "Formats/Columns/TimeSettings.h"
#include "Formats/Mat/MatCheck.h"
#include "Plain/Error.h"

#include <matio.h>

namespace ordinal
{
namespace
{

using Variable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

/// matio reports to one global function, and by default aborts on an error.
thread_local std::string complaint;

void noteComplaint(int level, char* message)
{
  if (level <= MATIO_LOG_LEVEL_CRITICAL && complaint.empty())
  {
    complaint = message;
  }
}

void requireNoComplaint(bool succeeded)
{
  if (!succeeded || !complaint.empty())
  {
    throw Error("The MAT file cannot be read",
                complaint.empty() ? "" : " (" + asUtf8(complaint) + ")",
                ". Use an intact copy, or save it again with save -v7.");
  }
}

double valueAt(const matvar_t& array, Index k)
{
  const auto as = [&](auto type)
  { return static_cast<double>(static_cast<const decltype(type)*>(array.data)[k]); };
  switch (array.class_type)
  {
  case MAT_C_DOUBLE:
    return as(double());
  case MAT_C_SINGLE:
    return as(float());
  case MAT_C_INT8:
    return as(std::int8_t());
  case MAT_C_UINT8:
    return as(std::uint8_t());
  case MAT_C_INT16:
    return as(std::int16_t());
  case MAT_C_UINT16:
    return as(std::uint16_t());
  case MAT_C_INT32:
    return as(std::int32_t());
  case MAT_C_UINT32:
    return as(std::uint32_t());
  case MAT_C_INT64:
    return as(std::int64_t());
  default:
    return as(std::uint64_t());
  }
}

/// The series in the variables of a file.
struct Contents
{
  struct Slice
  {
    const matvar_t* array;
    Index first;
    Index step;
  };

  SamplesAlong along;
  Table& table;
  std::vector<Listed> listed;
  std::vector<Slice> slices;
  std::string unfit;

  void add(matvar_t* variable, const std::string& name, int depth)
  {
    if (!variable || !variable->data || !variable->dims || depth > deepestNesting)
    {
      return;
    }
    std::vector<Index> sides;
    Index items = 1;
    for (int axis = 0; axis < variable->rank; ++axis)
    {
      items *= static_cast<Index>(variable->dims[axis]);
      sides.resize(sides.size() + (variable->dims[axis] == 1 ? 0 : 1),
                   static_cast<Index>(variable->dims[axis]));
    }
    if (variable->class_type == MAT_C_CELL || variable->class_type == MAT_C_STRUCT)
    {
      addMembers(variable, name, items, depth);
    }
    else if (variable->class_type < MAT_C_DOUBLE || variable->class_type > MAT_C_UINT64 ||
             items == 0)
    {
      return;
    }
    else if (variable->isComplex || sides.size() > 2)
    {
      unfit += unfit.size() < 200 ? " " + name : "";
    }
    else if (items == 1)
    {
      takeTimeSetting(name.substr(name.rfind('.') + 1) + ' ' + rounded(valueAt(*variable, 0), 17),
                      '.', table);
    }
    else
    {
      addMatrix(*variable, name, sides[0], items / sides[0]);
    }
  }

  void addMembers(matvar_t* variable, const std::string& name, Index items, int depth)
  {
    const unsigned fields = Mat_VarGetNumberOfFields(variable);
    for (Index k = 0; k < items && (fields > 0 || variable->class_type == MAT_C_CELL); ++k)
    {
      if (variable->class_type == MAT_C_CELL)
      {
        add(Mat_VarGetCell(variable, static_cast<int>(k)), text(name, '{', k + 1, '}'), depth + 1);
      }
      for (unsigned field = 0; field < fields; ++field)
      {
        const char* member = Mat_VarGetStructFieldnames(variable)[field];
        add(Mat_VarGetStructFieldByIndex(variable, field, k),
            text(name, items > 1 ? text('(', k + 1, ')') : "", '.', asUtf8(member ? member : "")),
            depth + 1);
      }
    }
  }

  void addMatrix(const matvar_t& array, const std::string& name, Index rows, Index columns)
  {
    const bool alongRows = columns > 1 && runsAlongRows(rows, columns, along);
    const Index series = alongRows ? rows : columns;
    requireRoom(1, static_cast<double>(series + static_cast<Index>(listed.size())));
    for (Index k = 0; k < series; ++k)
    {
      listed.push_back({series == 1 ? name
                        : alongRows ? text(name, '(', k + 1, ",:)")
                                    : text(name, "(:,", k + 1, ')'),
                        alongRows ? columns : rows});
      slices.push_back({&array, alongRows ? k : k * rows, alongRows ? rows : 1});
    }
  }
};

} // namespace

Table readMat(const std::string& path, std::istream& input, Index bytes, const ReadOptions& options)
{
  checkMatStructure(input, bytes);
  complaint.clear();
  Mat_LogInitFunc("OrdinalSections", noteComplaint);
  const std::unique_ptr<mat_t, decltype(&Mat_Close)> file(Mat_Open(path.c_str(), MAT_ACC_RDONLY),
                                                          Mat_Close);
  requireNoComplaint(file != nullptr);

  Table table;
  table.detected.emplace_back("MATLAB file");
  Contents contents{options.samplesAlong, table, {}, {}, {}};
  std::vector<Variable> variables;
  while (matvar_t* next = Mat_VarReadNextInfo(file.get()))
  {
    variables.emplace_back(next, Mat_VarFree);
    const std::string name = asUtf8(next->name ? next->name : "");
    const bool isNumeric = next->class_type >= MAT_C_DOUBLE && next->class_type <= MAT_C_UINT64;
    // A variable without a name is MATLAB's own store of objects.
    if (name.empty() ||
        !(isNumeric || next->class_type == MAT_C_CELL || next->class_type == MAT_C_STRUCT))
    {
      continue;
    }
    double items = 1;
    for (int axis = 0; next->dims && axis < next->rank; ++axis)
    {
      items *= static_cast<double>(next->dims[axis]);
    }
    requireNoComplaint(Mat_GetVersion(file.get()) != MAT_FT_MAT4 ||
                       items <= static_cast<double>(bytes));
    requireRoom(items, 1);
    requireNoComplaint(Mat_VarReadDataAll(file.get(), next) == 0);
    contents.add(next, name, 0);
  }
  requireNoComplaint(true);
  if (!contents.unfit.empty())
  {
    table.warnings.push_back(
        "Complex arrays and those of over two dimensions were left out:" + contents.unfit + ".");
  }

  for (const std::size_t k : chooseGroup(contents.listed, options.group, table))
  {
    const auto& [array, first, step] = contents.slices[k];
    Numbers values(contents.listed[k].samples);
    for (Index i = 0; i < values.size(); ++i)
    {
      values[i] = valueAt(*array, first + i * step);
    }
    table.columns.push_back({contents.listed[k].name, std::move(values), {}, {}, 0});
  }
  const auto longer = [&](const Listed& other) { return other.samples > table.rows(); };
  if (std::any_of(contents.listed.begin(), contents.listed.end(), longer))
  {
    table.timeStep.reset();
  }
  return table;
}

} // namespace ordinal
