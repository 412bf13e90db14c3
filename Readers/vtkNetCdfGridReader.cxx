#include "vtkNetCdfGridReader.h"

#include "ArrayNames.h"
#include "Formats/Grid/NetCdfGrid.h"
#include "Plain/Error.h"
#include "StepOffers.h"

#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkRectilinearGrid.h>
#include <vtkSmartPointer.h>

using namespace ordinal;

namespace
{

template <class Array = vtkDoubleArray>
vtkSmartPointer<vtkDataArray> arrayWith(const std::vector<double>& values,
                                        const char* name = nullptr)
{
  const auto array = vtkSmartPointer<Array>::New();
  array->SetName(name);
  array->SetNumberOfValues(static_cast<vtkIdType>(values.size()));
  std::copy(values.begin(), values.end(), array->GetPointer(0));
  return array;
}

std::array<int, 6> extentOf(const NetCdfGrid* grid)
{
  const auto lastOf = [&](int axis)
  { return grid ? static_cast<int>(grid->axes[axis].size()) - 1 : -1; };
  return {0, lastOf(0), 0, lastOf(1), 0, lastOf(2)};
}

} // namespace

vtkStandardNewMacro(vtkNetCdfGridReader);

vtkNetCdfGridReader::vtkNetCdfGridReader()
{
  this->vtkAlgorithm::SetNumberOfInputPorts(0);
}

vtkNetCdfGridReader::~vtkNetCdfGridReader() = default;

void vtkNetCdfGridReader::AddFileName(const char* name)
{
  this->FileNames.emplace_back(name ? name : "");
  this->Modified();
}

void vtkNetCdfGridReader::ClearFileNames()
{
  this->FileNames.clear();
  this->Modified();
}

int vtkNetCdfGridReader::FillOutputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkRectilinearGrid");
  return 1;
}

int vtkNetCdfGridReader::RequestInformation(vtkInformation*, vtkInformationVector**,
                                            vtkInformationVector* outputs)
{
  this->Grid.reset();
  try
  {
    this->Grid = std::make_unique<NetCdfGrid>(this->FileNames, this->Variable);
  }
  catch (const std::exception& fault)
  {
    this->Fault = fault.what();
  }
  vtkInformation* output = outputs->GetInformationObject(0);
  output->Set(vtkStreamingDemandDrivenPipeline::WHOLE_EXTENT(), extentOf(this->Grid.get()).data(),
              6);
  offerTimes(output, this->Grid ? this->Grid->times : std::vector<double>());
  return 1;
}

void vtkNetCdfGridReader::Execute(vtkInformationVector**, vtkInformationVector* outputs)
{
  const NetCdfGrid* grid = this->Grid.get();
  if (!grid || grid->times.empty())
  {
    throw Error(grid ? "The grid has no time steps. Use a file that has been written to."
                     : this->Fault);
  }
  auto* output = vtkRectilinearGrid::GetData(outputs);
  output->SetExtent(extentOf(grid).data());
  output->SetXCoordinates(arrayWith(grid->axes[0]));
  output->SetYCoordinates(arrayWith(grid->axes[1]));
  output->SetZCoordinates(arrayWith(grid->axes[2]));
  const std::size_t step = stepAskedOf(outputs->GetInformationObject(0), grid->times);
  output->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), grid->times[step]);
  std::vector<double> values(grid->points());
  for (const auto& [name, isSingle] : grid->variables)
  {
    grid->read(name, step, this->ApplyAttributes, values);
    output->GetPointData()->AddArray(isSingle ? arrayWith<vtkFloatArray>(values, name.c_str())
                                              : arrayWith(values, name.c_str()));
  }
  if (!grid->weights.empty())
  {
    output->GetPointData()->AddArray(arrayWith(grid->weights, names::areaWeight));
  }
}
