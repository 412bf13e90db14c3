#include "vtkOrdinalAlgorithm.h"

#include <vtkDataObject.h>
#include <vtkInformationVector.h>

#include <exception>
#include <new>

void vtkOrdinalAlgorithm::Warn(const std::string& message)
{
  if (!message.empty() && this->Warnings.find(message) == std::string::npos)
  {
    this->Warnings += (this->Warnings.empty() ? "" : "\n") + message;
    vtkWarningMacro(<< message);
  }
}

int vtkOrdinalAlgorithm::RequestData(vtkInformation*, vtkInformationVector** inputs,
                                     vtkInformationVector* outputs)
{
  this->Status.clear();
  this->Warnings.clear();
  try
  {
    this->Execute(inputs, outputs);
    return 1;
  }
  catch (const std::bad_alloc&)
  {
    this->Status = "There is not enough memory. Use a shorter series, or close other data.";
  }
  catch (const std::exception& fault)
  {
    this->Status = fault.what();
  }

  for (int port = 0; port < outputs->GetNumberOfInformationObjects(); ++port)
  {
    if (vtkDataObject* output = vtkDataObject::GetData(outputs, port))
    {
      output->Initialize();
    }
  }
  vtkErrorMacro(<< this->Status);
  // Returning 0 would stop the pipeline and leave the filters downstream with stale results.
  return 1;
}
