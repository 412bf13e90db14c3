#pragma once

#include "Plain/Span.h"

#include <functional>
#include <string>
#include <vector>

namespace ordinal
{

/// The column that numbers the runs of a joined series, from 1.
constexpr const char* trialName = "Trial";

/// What to say when runs are to be joined and there is only one.
constexpr const char* loneTrialWarning =
    "There is only one run, so nothing was joined. For trials, give several files, arrays or "
    "blocks, or a file that holds several runs.";

struct TrialColumn
{
  std::string name;
  Span<const double> values; ///< Row by row. Any beyond the rows of the run are left out.
  bool isSignal = true;      ///< Otherwise it is a clock, a counter or the like.
  int components = 1;
  std::string unit{};
};

/// One of several runs of an experiment.
struct Trial
{
  std::string name; ///< For messages.
  Index rows = 0;
  std::vector<TrialColumn> columns{}; ///< Without the Time.
  Span<const double> times{};         ///< Empty when it has none.
  std::string timeUnit{};
};

struct JoinedTrials
{
  std::string timeUnit;
  std::vector<std::string> poorSignals; ///< The columns that are not to be the default signal.
  std::vector<std::string> warnings;
  bool lookAlike = true; ///< In level, in deviation, and in the rate at which they cross the mean.
};

/// Gives room for a column of the joined series.
using NewColumn = std::function<Span<double>(const std::string& name, Index rows, int components)>;

/// Sets one or more runs one after another, with a row of NaN between two. The result has the
/// columns that all of them have, a Time that runs on evenly if they have times, and Trial. Signals
/// are matched by their names, or by their order where no name is shared.
///
/// Throws when they have no signal in common, or when their samples are not equally far apart.
JoinedTrials joinTrials(const std::vector<Trial>& trials, const NewColumn& newColumn);

} // namespace ordinal
