#include "vtkStepTimes.h"

#include "StepOffers.h"

#include <vtkDataObject.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkStepTimes);

void vtkStepTimes::AddTime(double time)
{
  this->Times.push_back(time);
  this->Modified();
}

void vtkStepTimes::ClearTimes()
{
  this->Times.clear();
  this->Modified();
}

bool vtkStepTimes::Fits(vtkInformation* input) const
{
  return !this->Times.empty() &&
         input->Length(vtkStreamingDemandDrivenPipeline::TIME_STEPS()) ==
             static_cast<int>(this->Times.size()) &&
         std::adjacent_find(this->Times.begin(), this->Times.end(),
                            [](double a, double b) { return !(a < b); }) == this->Times.end();
}

int vtkStepTimes::FillInputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

int vtkStepTimes::RequestInformation(vtkInformation*, vtkInformationVector** inputs,
                                     vtkInformationVector* outputs)
{
  if (this->Fits(inputs[0]->GetInformationObject(0)))
  {
    ordinal::offerTimes(outputs->GetInformationObject(0), this->Times);
  }
  return 1;
}

int vtkStepTimes::RequestUpdateExtent(vtkInformation*, vtkInformationVector** inputs,
                                      vtkInformationVector* outputs)
{
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  if (vtkInformation* input = inputs[0]->GetInformationObject(0); this->Fits(input))
  {
    const std::size_t step = ordinal::stepAskedOf(outputs->GetInformationObject(0), this->Times);
    input->Set(Pipeline::UPDATE_TIME_STEP(), input->Get(Pipeline::TIME_STEPS())[step]);
  }
  return 1;
}

int vtkStepTimes::RequestData(vtkInformation*, vtkInformationVector** inputs,
                              vtkInformationVector* outputs)
{
  vtkDataObject* output = vtkDataObject::GetData(outputs);
  output->ShallowCopy(vtkDataObject::GetData(inputs[0]));
  if (this->Fits(inputs[0]->GetInformationObject(0)))
  {
    output->GetInformation()->Set(
        vtkDataObject::DATA_TIME_STEP(),
        this->Times[ordinal::stepAskedOf(outputs->GetInformationObject(0), this->Times)]);
  }
  return 1;
}
