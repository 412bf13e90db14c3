#include "vtkSeriesChoiceFilter.h"

#include "Bridge/Arrays.h"
#include "Bridge/Blocks.h"
#include "Bridge/Series.h"
#include "Bridge/TrialBlocks.h"
#include "Plain/Error.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

namespace
{
constexpr const char* automatic = "(automatic)";
}

vtkStandardNewMacro(vtkSeriesChoiceFilter);

vtkSeriesChoiceFilter::vtkSeriesChoiceFilter()
{
  this->AvailableSeries->InsertNextValue(automatic);
}

int vtkSeriesChoiceFilter::FillOutputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkTable");
  return 1;
}

void vtkSeriesChoiceFilter::Execute(vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  constexpr std::size_t mostListed = 8;
  vtkDataObject* input = vtkDataObject::GetData(inputs[0]);
  const std::vector<Block> blocks = blocksOnAny(input, this->GetProcesses());
  if (blocks.empty())
  {
    throw Error("The input has no blocks. Give it to the other filters as it is.");
  }
  const bool isAutomatic = this->Series.empty() || this->Series == automatic;
  const Block* chosen = isAutomatic ? blocks.data() : nullptr;
  std::string list;
  this->AvailableSeries->SetNumberOfValues(1);
  for (std::size_t k = 0; k < blocks.size(); ++k)
  {
    const std::string entry = text(k, blocks[k].name.empty() ? "" : ": ", blocks[k].name);
    this->AvailableSeries->InsertNextValue(entry);
    list += k < mostListed    ? text(k > 0 ? ", \"" : "\"", entry, '"')
            : k == mostListed ? ", ..."
                              : "";
    if (!chosen &&
        (this->Series == entry || this->Series == blocks[k].name || this->Series == text(k)))
    {
      chosen = &blocks[k];
    }
  }
  vtkDataObject* output = vtkDataObject::GetData(outputs);
  if (this->Trials)
  {
    if (!isAutomatic)
    {
      throw Error("Series takes one series, and Trials joins all. Set Series to (automatic), or "
                  "turn Trials off.");
    }
    for (const std::string& warning :
         joinBlocks(blocks, this->TimeArray, this->GetProcesses(), output))
    {
      this->Warn(warning);
    }
    return;
  }
  if (!chosen)
  {
    throw Error("There is no series \"", this->Series, "\". Set Series to one of ", list, ".");
  }
  if (isAutomatic && blocks.size() > 1)
  {
    this->Warn(text("The input has ", blocks.size(), " series, and the first is taken: ", list,
                    ". Choose another in Series, or with the argument block. If they are runs of "
                    "one system, turn on Trials."));
  }
  const ordinal::Series series(chosen->data, this->GetProcesses(), {});
  if (series.data)
  {
    attributesOf(output)->ShallowCopy(attributesOf(series.data));
    output->GetFieldData()->ShallowCopy(series.data->GetFieldData());
  }
}
