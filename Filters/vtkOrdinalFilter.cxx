#include "vtkOrdinalFilter.h"

#include "Core/Error.h"

#include <vtkCompositeDataIterator.h>
#include <vtkDataObjectTree.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMultiProcessController.h>
#include <vtkPolyData.h>
#include <vtkSmartPointer.h>
#include <vtkTable.h>

#include <string>
#include <utility>

namespace
{

vtkIdType samplesIn(vtkDataObject* data)
{
  return data->GetNumberOfElements(vtkDataObject::ROW) +
         data->GetNumberOfElements(vtkDataObject::POINT);
}

/// Whether another MPI rank holds the whole input. Pieces analysed apart would give wrong numbers.
bool heldElsewhere(vtkDataObject* input)
{
  vtkMultiProcessController* ranks = vtkMultiProcessController::GetGlobalController();
  if (!ranks || ranks->GetNumberOfProcesses() < 2)
  {
    return false;
  }
  const int held = samplesIn(input) > 0 ? 1 : 0;
  int holders = 0;
  ranks->AllReduce(&held, &holders, 1, vtkCommunicator::SUM_OP);
  if (holders > 1)
  {
    throw ordinal::Error("The input is split over ", holders,
                         " MPI ranks, and a series must be on one. Run ParaView without MPI.");
  }
  return holders == 1 && held == 0;
}

std::string blockName(vtkCompositeDataIterator* block)
{
  if (block->HasCurrentMetaData() && block->GetCurrentMetaData()->Has(vtkCompositeDataSet::NAME()))
  {
    return ordinal::text('"', block->GetCurrentMetaData()->Get(vtkCompositeDataSet::NAME()), '"');
  }
  return std::to_string(block->GetCurrentFlatIndex());
}

} // namespace

vtkOrdinalFilter::vtkOrdinalFilter(std::vector<Port> ports) : Ports(std::move(ports))
{
  this->vtkAlgorithm::SetNumberOfOutputPorts(static_cast<int>(this->Ports.size()));
}

int vtkOrdinalFilter::FillInputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

std::string vtkOrdinalFilter::SelectedArray()
{
  const char* name = this->GetInputArrayInformation(0)->Get(vtkDataObject::FIELD_NAME());
  // The panel lists "no selection" under this name.
  return name && name != std::string("(automatic)") ? name : "";
}

vtkDataObject* vtkOrdinalFilter::NewOutput(Port port, vtkDataObject* input)
{
  if (port == Port::Series || vtkDataObjectTree::SafeDownCast(input))
  {
    return input->NewInstance();
  }
  if (port == Port::PolyData)
  {
    return vtkPolyData::New();
  }
  return vtkTable::New();
}

int vtkOrdinalFilter::RequestDataObject(vtkInformation*, vtkInformationVector** inputs,
                                        vtkInformationVector* outputs)
{
  vtkDataObject* input = vtkDataObject::GetData(inputs[0]);
  if (!input)
  {
    return 0;
  }
  for (int port = 0; port < this->GetNumberOfOutputPorts(); ++port)
  {
    const auto wanted = vtk::TakeSmartPointer(NewOutput(this->Ports[port], input));
    vtkDataObject* present = vtkDataObject::GetData(outputs, port);
    if (!present || present->GetDataObjectType() != wanted->GetDataObjectType())
    {
      outputs->GetInformationObject(port)->Set(vtkDataObject::DATA_OBJECT(), wanted);
    }
  }
  return 1;
}

void vtkOrdinalFilter::Run(vtkDataObject* series, const std::vector<vtkDataObject*>& outputs)
{
  if (!vtkTable::SafeDownCast(series) && !vtkDataSet::SafeDownCast(series))
  {
    throw ordinal::Error("The input is a ", series->GetClassName(),
                         ". Give a table, a data set, or a multiblock of them.");
  }
  for (std::size_t port = 0; port < outputs.size(); ++port)
  {
    if (this->Ports[port] == Port::Series)
    {
      outputs[port]->ShallowCopy(series);
    }
  }
  this->ExecuteBlock(series, outputs);
}

void vtkOrdinalFilter::Execute(vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkDataObject* input = vtkDataObject::GetData(inputs[0]);
  std::vector<vtkDataObject*> results(this->Ports.size());
  for (int port = 0; port < this->GetNumberOfOutputPorts(); ++port)
  {
    results[port] = vtkDataObject::GetData(outputs, port);
  }
  const bool idle = heldElsewhere(input);
  this->Prepare();
  if (!idle && samplesIn(input) == 0)
  {
    throw ordinal::Error("The input has no samples. Check the Status of the source upstream.");
  }

  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  if (!tree)
  {
    if (!idle)
    {
      this->Run(input, results);
    }
    return;
  }

  for (vtkDataObject* result : results)
  {
    vtkDataObjectTree::SafeDownCast(result)->CopyStructure(tree);
  }
  const auto block = vtk::TakeSmartPointer(tree->NewIterator());
  for (block->InitTraversal(); !block->IsDoneWithTraversal(); block->GoToNextItem())
  {
    vtkDataObject* series = block->GetCurrentDataObject();
    if (samplesIn(series) == 0)
    {
      continue;
    }
    std::vector<vtkDataObject*> leaves(results.size());
    for (std::size_t port = 0; port < results.size(); ++port)
    {
      const auto leaf = vtk::TakeSmartPointer(NewOutput(this->Ports[port], series));
      vtkDataObjectTree::SafeDownCast(results[port])->SetDataSet(block, leaf);
      leaves[port] = leaf;
    }
    try
    {
      this->Run(series, leaves);
    }
    catch (const ordinal::Error& fault)
    {
      throw ordinal::Error("Block ", blockName(block), ": ", fault.what());
    }
  }
}
