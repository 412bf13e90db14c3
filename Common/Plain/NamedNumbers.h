#pragma once

#include <string>
#include <vector>

namespace ordinal
{

/// The setting at which each of some recordings was made.
struct Parameters
{
  std::vector<double> values; ///< NaN where a recording has none.
  std::string name;           ///< For an axis, such as "c" or "Parameter (kHz)".
  std::string source;         ///< A sentence on where they are from.
  std::string warning{};
  bool areSettings = false; ///< Whether they were plainly written as such, and count nothing.
};

/// The number that varies among names or paths, such as diode_110kHz.csv, c=-2.5.dat, R1k5.txt or
/// r3p57/probe.txt. Where several do, a serial number, a date or a time of day comes last. Where
/// none does, the recordings are counted from 1. Where names can be read in two ways, it says which
/// it took.
Parameters parametersIn(const std::vector<std::string>& paths);

/// Throws unless there is a finite value for each of the recordings that have these names.
Parameters parametersGiven(const std::vector<double>& values,
                           const std::vector<std::string>& names);

/// For numbers that are paired with names by their order alone; empty if that leaves no doubt.
std::string warningOnOrder(const std::vector<std::string>& names);

/// The significant digits, six or more, that tell apart values which are `step` from one another.
int digitsFor(double value, double step);

} // namespace ordinal
