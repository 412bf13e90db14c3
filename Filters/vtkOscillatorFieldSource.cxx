#include "vtkOscillatorFieldSource.h"

#include "Bridge/Arrays.h"
#include "Core/Systems/OscillatorField.h"
#include "Plain/Error.h"
#include "StepOffers.h"

#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace ordinal;
using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{
constexpr int mostSteps = 1000000;
}

vtkStandardNewMacro(vtkOscillatorFieldSource);

vtkOscillatorFieldSource::vtkOscillatorFieldSource()
{
  this->vtkAlgorithm::SetNumberOfInputPorts(0);
}

vtkOscillatorFieldSource::~vtkOscillatorFieldSource() = default;

int vtkOscillatorFieldSource::FillOutputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkImageData");
  return 1;
}

std::array<double, 3> vtkOscillatorFieldSource::GetSpacing() const
{
  return {2.0 / (std::max(this->Size[0], 2) - 1), 1.0 / (std::max(this->Size[1], 2) - 1), 1};
}

int vtkOscillatorFieldSource::RequestInformation(vtkInformation*, vtkInformationVector**,
                                                 vtkInformationVector* outputs)
{
  // Execute() reports what is not valid.
  std::vector<double> times(std::clamp(this->NumberOfTimeSteps, 1, mostSteps));
  for (std::size_t k = 1; k < times.size(); ++k)
  {
    times[k] = static_cast<double>(k) *
               (this->TimeStep > 0 && this->TimeStep < mostSteps ? this->TimeStep : 1);
  }
  const int extent[] = {0, std::max(this->Size[0], 1) - 1, 0, std::max(this->Size[1], 1) - 1, 0, 0};
  vtkInformation* output = outputs->GetInformationObject(0);
  offerTimes(output, times);
  output->Set(Pipeline::WHOLE_EXTENT(), extent, 6);
  output->Set(vtkDataObject::SPACING(), this->GetSpacing().data(), 3);
  output->Set(CAN_PRODUCE_SUB_EXTENT(), 1);
  return 1;
}

void vtkOscillatorFieldSource::Execute(vtkInformationVector**, vtkInformationVector* outputs)
{
  requireRange("NumberOfTimeSteps", this->NumberOfTimeSteps, 1, mostSteps);
  const OscillatorField::Settings settings{{this->Size[0], this->Size[1]},
                                           {this->RosslerC[0], this->RosslerC[1]},
                                           {this->RosslerA[0], this->RosslerA[1]},
                                           this->TimeStep};
  if (!this->Field || !(this->Field->settings() == settings))
  {
    this->Field = std::make_unique<OscillatorField>(settings);
  }
  vtkInformation* request = outputs->GetInformationObject(0);
  const double step =
      std::clamp(std::round(request->Get(Pipeline::UPDATE_TIME_STEP()) / this->TimeStep), 0.0,
                 this->NumberOfTimeSteps - 1.0);
  this->Field->goTo(static_cast<Index>(step), this->StartWork(1));

  auto* image = vtkImageData::GetData(outputs);
  int* extent = request->Get(Pipeline::UPDATE_EXTENT());
  image->SetExtent(extent);
  image->SetSpacing(this->GetSpacing().data());
  image->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), step * this->TimeStep);
  const Index across = extent[1] - extent[0] + 1;
  const std::array names{"x", "y", "z", "c", "a"};
  for (std::size_t k = 0; k < names.size(); ++k)
  {
    const auto values =
        addArray<vtkDoubleArray>(image->GetPointData(), names[k], image->GetNumberOfPoints());
    for (Index first = 0, row = extent[2]; first < values.size(); first += across, ++row)
    {
      std::copy_n(&this->Field->arrays()[k][row * this->Size[0] + extent[0]], across,
                  &values[first]);
    }
  }
  image->GetPointData()->SetActiveScalars(names[0]);
}
