#include "Bridge/Blocks.h"

#include "Plain/Error.h"
#include "Plain/Packing.h"

#include <vtkCompositeDataIterator.h>
#include <vtkCompositeDataSet.h>
#include <vtkInformation.h>
#include <vtkSmartPointer.h>

namespace ordinal
{
namespace
{

/// Calls `action` with an iterator at each leaf of a composite that is not null.
template <class Action>
void forEachLeaf(vtkDataObject* data, const Action& action)
{
  if (auto* tree = vtkCompositeDataSet::SafeDownCast(data))
  {
    const auto block = vtk::TakeSmartPointer(tree->NewIterator());
    for (block->InitTraversal(); !block->IsDoneWithTraversal(); block->GoToNextItem())
    {
      action(*block);
    }
  }
}

} // namespace

Leaves leavesOf(vtkDataObject* data)
{
  Leaves leaves;
  forEachLeaf(data, [&](vtkCompositeDataIterator& block)
              { leaves[block.GetCurrentFlatIndex()] = block.GetCurrentDataObject(); });
  return leaves;
}

std::vector<Block> blocksOnAny(vtkDataObject* data, const Processes& processes)
{
  struct Label
  {
    unsigned index;
    std::string name;

    void pack(Packer& packer) { packer(index, name); }
  };
  std::vector<Label> labels;
  std::map<unsigned, Block> found;
  forEachLeaf(data,
              [&](vtkCompositeDataIterator& block)
              {
                const char* name =
                    block.HasCurrentMetaData()
                        ? block.GetCurrentMetaData()->Get(vtkCompositeDataSet::NAME())
                        : nullptr;
                labels.push_back({block.GetCurrentFlatIndex(), name ? name : ""});
                found[labels.back().index].data = block.GetCurrentDataObject();
              });
  for (const Label& label : joinPacked(processes, labels))
  {
    Block& block = found[label.index];
    block = {block.data, block.name.empty() ? label.name : block.name, label.index};
  }
  std::vector<Block> blocks;
  blocks.reserve(found.size());
  for (const auto& [index, block] : found)
  {
    blocks.push_back(block);
  }
  return blocks;
}

} // namespace ordinal
