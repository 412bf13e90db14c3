#include "vtkOrdinalTemporalFilter.h"

#include "Bridge/TemporalSteps.h"

#include <vtkCompositeDataPipeline.h>
#include <vtkDataObject.h>
#include <vtkFieldData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>

using namespace ordinal;
using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{

/// Leaves it to the filter to ask its first input for data, so that it can report any fault there.
class SteppingPipeline : public vtkCompositeDataPipeline
{
public:
  static SteppingPipeline* New() { VTK_STANDARD_NEW_BODY(SteppingPipeline); }

protected:
  using vtkCompositeDataPipeline::ForwardUpstream;

  int ForwardUpstream(vtkInformation* request) override
  {
    if (request->Has(REQUEST_DATA_OBJECT()) || request->Has(REQUEST_INFORMATION()))
    {
      return this->vtkCompositeDataPipeline::ForwardUpstream(request);
    }
    int isDone = 1;
    for (int port = 1; port < this->GetNumberOfInputPorts(); ++port)
    {
      isDone &=
          this->GetNumberOfInputConnections(port) == 0 || this->ForwardUpstream(port, 0, request);
    }
    return isDone;
  }
};

} // namespace

vtkOrdinalTemporalFilter::vtkOrdinalTemporalFilter(std::vector<const char*> outputTypes, int inputs)
    : OutputTypes(std::move(outputTypes))
{
  this->vtkAlgorithm::SetExecutive(vtkNew<SteppingPipeline>());
  this->vtkAlgorithm::SetNumberOfInputPorts(inputs);
  this->vtkAlgorithm::SetNumberOfOutputPorts(static_cast<int>(this->OutputTypes.size()));
}

vtkOrdinalTemporalFilter::~vtkOrdinalTemporalFilter() = default;

void vtkOrdinalTemporalFilter::SetExecutive(vtkExecutive* executive)
{
  if (!executive || !this->HasExecutive())
  {
    this->Superclass::SetExecutive(executive ? vtkNew<SteppingPipeline>().Get() : nullptr);
  }
}

std::vector<double> vtkOrdinalTemporalFilter::TimesOf(vtkInformation* input) const
{
  const double* offered = input->Get(Pipeline::TIME_STEPS());
  const auto [first, last] = this->TimeRange;
  std::vector<double> times;
  std::copy_if(offered, offered + input->Length(Pipeline::TIME_STEPS()), std::back_inserter(times),
               [first = first, last = last](double time)
               { return (first == 0 && last == 0) || (first <= time && time <= last); });
  return times;
}

int vtkOrdinalTemporalFilter::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port > 0 ? 1 : 0);
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

int vtkOrdinalTemporalFilter::FillOutputPortInformation(int port, vtkInformation* info)
{
  const char* type = this->OutputTypes[port];
  info->Set(vtkDataObject::DATA_TYPE_NAME(), type ? type : "vtkDataObject");
  return 1;
}

int vtkOrdinalTemporalFilter::RequestDataObject(vtkInformation*, vtkInformationVector** inputs,
                                                vtkInformationVector* outputs)
{
  vtkDataObject* input = vtkDataObject::GetData(inputs[0]);
  for (int port = 0; input && port < this->GetNumberOfOutputPorts(); ++port)
  {
    vtkDataObject* present = vtkDataObject::GetData(outputs, port);
    if (!this->OutputTypes[port] &&
        (!present || present->GetDataObjectType() != input->GetDataObjectType()))
    {
      outputs->GetInformationObject(port)->Set(vtkDataObject::DATA_OBJECT(),
                                               vtk::TakeSmartPointer(input->NewInstance()));
    }
  }
  return input ? 1 : 0;
}

int vtkOrdinalTemporalFilter::RequestInformation(vtkInformation*, vtkInformationVector**,
                                                 vtkInformationVector* outputs)
{
  for (int port = 0; port < outputs->GetNumberOfInformationObjects(); ++port)
  {
    vtkInformation* output = outputs->GetInformationObject(port);
    output->Remove(Pipeline::TIME_STEPS());
    output->Remove(Pipeline::TIME_RANGE());
    if (this->OutputTypes[port])
    {
      output->Remove(Pipeline::WHOLE_EXTENT());
    }
  }
  return 1;
}

int vtkOrdinalTemporalFilter::RequestUpdateExtent(vtkInformation*, vtkInformationVector** inputs,
                                                  vtkInformationVector*)
{
  vtkInformation* mesh = inputs[0]->GetInformationObject(0);
  this->Share = {mesh->Get(Pipeline::UPDATE_PIECE_NUMBER()),
                 std::max(mesh->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()), 1),
                 mesh->Get(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS())};
  for (int port = 1; port < this->GetNumberOfInputPorts(); ++port)
  {
    // What is asked of the mesh downstream must not make the filters upstream run again.
    if (vtkInformation* input = inputs[port]->GetInformationObject(0))
    {
      input->Set(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS(), 0);
      input->Remove(Pipeline::UPDATE_TIME_STEP());
    }
  }
  return 1;
}

void vtkOrdinalTemporalFilter::Execute(vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  for (int port = 0; port < this->GetNumberOfOutputPorts(); ++port)
  {
    // The pipeline has passed on that of whichever step the input was at.
    vtkDataObject::GetData(outputs, port)->GetFieldData()->Initialize();
  }
  Steps steps(*this, inputs[0]->GetInformationObject(0));
  this->Report("Signal", steps.signal().name);
  this->Report("IsOnCells", steps.signal().isOnCells ? "1" : "0");
  this->Follow(steps, inputs, outputs);
  if (steps.hasMoved())
  {
    this->Warn(
        "The mesh moves, and each point or cell is followed by its number. For fixed places, "
        "put the data on a fixed mesh with Resample With Dataset.");
  }
}
