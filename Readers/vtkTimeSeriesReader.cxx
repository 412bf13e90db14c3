#include "vtkTimeSeriesReader.h"

#include "Core/Error.h"
#include "Core/Memory.h"
#include "Formats/DelimitedText.h"

#include <vtkDoubleArray.h>
#include <vtkInformation.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>
#include <vtkStringArray.h>
#include <vtkTable.h>

#include <filesystem>
#include <fstream>

using namespace ordinal;

namespace
{

std::string contentOf(const std::string& path)
{
  std::error_code fault;
  const auto size = std::filesystem::file_size(path, fault);
  std::ifstream file;
  if (!fault)
  {
    file.open(path, std::ios::binary);
  }
  if (!file.is_open())
  {
    throw Error("Cannot open \"", path, "\". Check that it is a file and that you may read it.");
  }
  // The text, its lines and its numbers are held at once.
  requireMemory(4.0 * static_cast<double>(size), "Reading the file", "Read a part of it.");
  std::string content(size, '\0');
  if (!file.read(content.data(), static_cast<std::streamsize>(size)))
  {
    throw Error("Cannot read all of \"", path, "\". Check that nothing is writing to it.");
  }
  return content;
}

template <class Array, class Values>
void addColumn(vtkTable* table, const std::string& name, const Values& values)
{
  vtkNew<Array> array;
  array->SetName(name.c_str());
  if (!array->SetNumberOfValues(static_cast<vtkIdType>(values.size())))
  {
    throw std::bad_alloc();
  }
  std::copy(values.begin(), values.end(), array->GetPointer(0));
  table->AddColumn(array);
}

} // namespace

vtkStandardNewMacro(vtkTimeSeriesReader);

vtkTimeSeriesReader::vtkTimeSeriesReader()
{
  this->vtkAlgorithm::SetNumberOfInputPorts(0);
}

void vtkTimeSeriesReader::AddMissingValue(double value)
{
  this->MissingValues.push_back(value);
  this->Modified();
}

void vtkTimeSeriesReader::ClearMissingValues()
{
  this->MissingValues.clear();
  this->Modified();
}

int vtkTimeSeriesReader::FillOutputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkTable");
  return 1;
}

void vtkTimeSeriesReader::Execute(vtkInformationVector**, vtkInformationVector* outputs)
{
  requireRange("Delimiter", this->Delimiter, 0, static_cast<int>(ordinal::Delimiter::Spaces));
  requireRange("Header", this->Header, 0, static_cast<int>(ordinal::Header::Absent));
  const TextTable parsed = parseDelimitedText(contentOf(this->FileName),
                                              {static_cast<ordinal::Delimiter>(this->Delimiter),
                                               static_cast<ordinal::Header>(this->Header),
                                               this->DetectTime, this->MissingValues});

  vtkTable* table = vtkTable::GetData(outputs);
  for (const Column& column : parsed.columns)
  {
    if (column.texts.empty())
    {
      addColumn<vtkDoubleArray>(table, column.name, column.numbers);
    }
    else
    {
      addColumn<vtkStringArray>(table, column.name, column.texts);
    }
  }
  for (const std::string& warning : parsed.warnings)
  {
    this->Warn(warning);
  }
}
