#pragma once

#include "Formats/Recording.h"

namespace ordinal
{

/// When repeated runs are joined into one series.
enum class Trials
{
  Off,
  Automatic, ///< Only those of one file that are named as runs are, and that look alike.
  On         ///< Several files, or else whatever one file holds that can be taken for runs.
};

struct TrialsRead
{
  Table table;
  Index joined = 0;           ///< The number of runs; 0 if the file was read as it is.
  bool mayHoldTrials = false; ///< Its names are such that Automatic would compare the runs.
};

/// Reads one or more files as readRecording() does, and joins their runs as joinTrials() does. The
/// first process gets all of a joined table.
TrialsRead readTrials(const std::vector<std::string>& paths, Trials trials,
                      const ReadOptions& options, const Processes& processes, const Work& work);

} // namespace ordinal
