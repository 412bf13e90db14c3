#include "vtkSweepReader.h"

#include "ArrayNames.h"
#include "DeferredFile.h"
#include "Formats/SweepFiles.h"
#include "Formats/TrialFiles.h"
#include "Plain/Error.h"
#include "Plain/NameOrder.h"
#include "Plain/Remarks.h"
#include "TableOutput.h"

#include <vtkDataSetAttributes.h>
#include <vtkDoubleArray.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

#include <cmath>
#include <mutex>

using namespace ordinal;

namespace
{

constexpr const char* noParameter =
    "It has no parameter. Give Parameters, or name it as the others are named.";

/// The libraries behind the binary formats are not made for threads.
std::mutex reading;

/// Reads into `block`, whose field data then say what went wrong. Returns all but the columns.
Table read(const std::string& path, const ReadOptions& options, const Work& work, vtkTable* block,
           Remarks& remarks)
{
  const std::lock_guard lock(reading);
  Table table;
  try
  {
    table = readRecording(path, options, Processes(), {work.threads, {}});
    writeTable(table, block);
    remarks.warnings = table.warnings;
  }
  catch (const Error& fault)
  {
    remarks.fault = fault.what();
  }
  block->GetFieldData()->AddArray(textArray(names::warnings, remarks.warnings));
  block->GetFieldData()->AddArray(textArray(names::fault, {remarks.fault}));
  return table;
}

/// `kept` is the block if it was read already. It is handed over once, and then no longer held.
vtkSmartPointer<vtkStringArray> deferred(const std::string& path, const ReadOptions& options,
                                         vtkSmartPointer<vtkTable> kept)
{
  return DeferredFile::make(
      [path, options,
       kept = std::move(kept)](const Work& work) mutable -> vtkSmartPointer<vtkDataObject>
      {
        if (const std::lock_guard lock(reading); kept)
        {
          return std::exchange(kept, nullptr);
        }
        auto block = vtkSmartPointer<vtkTable>::New();
        Remarks remarks;
        read(path, options, work, block, remarks);
        return block;
      });
}

/// Moves the rows to a table of their own, and leaves the columns of `block` empty.
vtkSmartPointer<vtkTable> takeRows(vtkTable* block)
{
  auto whole = vtkSmartPointer<vtkTable>::New();
  whole->ShallowCopy(block);
  block->GetRowData()->CopyStructure(whole->GetRowData());
  return whole;
}

void describe(vtkTable* block, const Parameters& parameters, std::size_t k, const std::string& path,
              vtkStringArray* name)
{
  vtkFieldData* fields = block->GetFieldData();
  vtkNew<vtkDoubleArray> parameter;
  parameter->SetName(names::parameter);
  parameter->InsertNextValue(parameters.values[k]);
  fields->AddArray(parameter);
  name->SetName(names::fileName);
  name->InsertNextValue(path);
  fields->AddArray(name);
  fields->AddArray(textArray(names::parameterName, {parameters.name}));
  fields->AddArray(textArray(names::parameterSource, {parameters.source}));
}

} // namespace

vtkStandardNewMacro(vtkSweepReader);

void vtkSweepReader::AddFileName(const char* name)
{
  if (name && *name)
  {
    this->FileNames.emplace_back(name);
    this->Modified();
  }
}

void vtkSweepReader::ClearFileNames()
{
  this->FileNames.clear();
  this->Modified();
}

void vtkSweepReader::AddParameter(double value)
{
  this->Parameters.push_back(value);
  this->Modified();
}

void vtkSweepReader::ClearParameters()
{
  this->Parameters.clear();
  this->Modified();
}

int vtkSweepReader::FillOutputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkMultiBlockDataSet");
  return 1;
}

void vtkSweepReader::ReadRuns(vtkMultiBlockDataSet* output)
{
  if (this->FileNames.size() != 1)
  {
    throw Error("SplitRuns is for one file, and there are ", this->FileNames.size(),
                ". Turn it off.");
  }
  const std::string& path = this->FileNames[0];
  std::vector<RunSource> runs = readRuns(path, this->GetOptions(), this->StartWork(1));
  std::vector<std::string> labels(runs.size());
  std::transform(runs.begin(), runs.end(), labels.begin(), std::mem_fn(&RunSource::name));
  auto parameters = parametersOf(labels, this->Parameters, this->ParameterFile);
  parameters.name = this->ParameterName.empty() ? parameters.name : this->ParameterName;
  this->Warn(parameters.warning);
  this->ReportFindings(runs[0].table);
  for (const std::string& warning : runs[0].table.warnings)
  {
    this->Warn(warning);
  }
  const Processes& processes = this->GetProcesses();
  output->SetNumberOfBlocks(static_cast<unsigned>(runs.size()));
  for (unsigned k = 0; k < runs.size(); ++k)
  {
    output->GetMetaData(k)->Set(vtkCompositeDataSet::NAME(), labels[k]);
    if (static_cast<int>(k) % processes.count() == processes.index())
    {
      vtkNew<vtkTable> block;
      writeTable(runs[k].table, block);
      block->GetFieldData()->AddArray(
          textArray(names::fault, {std::isfinite(parameters.values[k]) ? "" : noParameter}));
      describe(block, parameters, k, path, vtkNew<vtkStringArray>());
      output->SetBlock(k, block);
    }
  }
}

void vtkSweepReader::Execute(vtkInformationVector**, vtkInformationVector* outputs)
{
  if (this->SplitRuns)
  {
    return this->ReadRuns(vtkMultiBlockDataSet::GetData(outputs));
  }
  const ReadOptions options = this->GetOptions();
  auto parameters = parametersOf(this->FileNames, this->Parameters, this->ParameterFile);
  parameters.name = this->ParameterName.empty() ? parameters.name : this->ParameterName;
  this->Warn(parameters.warning);
  const std::vector<std::string> labels = shortNames(this->FileNames);
  const Processes& processes = this->GetProcesses();
  const Work work = this->StartWork(1);

  auto* output = vtkMultiBlockDataSet::GetData(outputs);
  const auto count = static_cast<unsigned>(labels.size());
  output->SetNumberOfBlocks(count);
  std::vector<Remarks> all;
  bool hasColumns = false;
  for (unsigned k = 0; k < count; ++k)
  {
    output->GetMetaData(k)->Set(vtkCompositeDataSet::NAME(), labels[k]);
    if (static_cast<int>(k) % processes.count() != processes.index())
    {
      continue;
    }
    work.progress(static_cast<double>(k) / count);
    const std::string& path = this->FileNames[k];
    vtkNew<vtkTable> block;
    vtkSmartPointer<vtkTable> kept;
    Remarks remarks{k, text('"', labels[k], '"'), {}, {}};
    const bool hasParameter = std::isfinite(parameters.values[k]);
    const bool defers = this->ReadOnDemand && hasParameter;
    if (!hasParameter)
    {
      remarks.fault = noParameter;
      block->GetFieldData()->AddArray(textArray(names::fault, {remarks.fault}));
    }
    // Even on demand one file is read, so that a filter's panel can list the columns.
    else if (!defers || !hasColumns)
    {
      const Table table = read(path, options, work, block, remarks);
      if (!hasColumns && remarks.fault.empty())
      {
        this->ReportFindings(table);
        hasColumns = true;
      }
      kept = defers ? takeRows(block) : nullptr;
    }
    describe(block, parameters, k, path,
             defers ? deferred(path, options, kept) : vtkSmartPointer<vtkStringArray>::New());
    output->SetBlock(k, block);
    if (!defers)
    {
      all.push_back(remarks);
    }
  }

  all = joinPacked(processes, all);
  if (!processes.any(hasColumns) && !this->ReadOnDemand)
  {
    throw Error("No file could be read. In ", all[0].name, ": ", all[0].fault);
  }
  for (const std::string& line : linesOf(all))
  {
    this->Warn(line);
  }
}
