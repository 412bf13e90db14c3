#pragma once

#include "Formats/Table.h"
#include "Plain/Processes.h"
#include "Plain/Work.h"

#include <istream>

namespace ordinal
{

/// Throws if a file of `bytes` bytes was cut short, which libsndfile would read without a word.
/// Returns the place of the sound's size if that was left at 0, as by a recorder that was stopped.
std::optional<Index> checkWavSize(std::istream& input, Index bytes);

/// Reads this process's piece of a sound file, a column a channel, with a full scale of 1.
Table readWav(std::istream& input, Index bytes, const Processes& processes, const Work& work);

} // namespace ordinal
