#pragma once

#include "Bridge/Blocks.h"

namespace ordinal
{

/// Joins the blocks as joinTrials() does, into the table `output` of the first process, and returns
/// the warnings. An empty `timeArray` stands for the one in force in each block, or else Time.
std::vector<std::string> joinBlocks(const std::vector<Block>& blocks, const std::string& timeArray,
                                    const Processes& processes, vtkDataObject* output);

} // namespace ordinal
