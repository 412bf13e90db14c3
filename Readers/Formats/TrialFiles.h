#pragma once

#include "Formats/FileRuns.h"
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

/// A table for each run of a file that joining it as trials would find, with the name that its
/// setting is read from. The first has what was detected and warned of. Throws if there is only
/// one.
std::vector<RunSource> readRuns(const std::string& path, const ReadOptions& options,
                                const Work& work);

} // namespace ordinal
