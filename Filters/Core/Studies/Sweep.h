#pragma once

#include "Core/Studies/Slice.h"

namespace ordinal
{

/// The slices of a diagram, on all processes.
struct Sweep
{
  std::vector<Slice> slices; ///< In the order of their numbers, without those that were skipped.
  std::string section;       ///< "maxima", "minima", "extrema", "samples" or a pattern.
  std::vector<std::string> warnings;
};

/// Fills in `slice`, whose number is set, by fetching its samples and calling analyseSlice(). It is
/// called on several threads at once, and perhaps twice for a slice. An Error skips the slice.
using SliceJob = std::function<void(const SliceSettings&, const Work&, Slice& slice)>;

/// Analyses the slices with the numbers `mine`, and joins them with those of the other processes.
/// All are then of one kind, on one section and in one unit of time. Throws if all are skipped.
Sweep runSweep(const std::vector<Index>& mine, const SliceJob& job, SliceSettings settings,
               const Processes& processes, const Work& work);

/// Gives the slices of `count` recordings their parameters, and puts them in that order. They are
/// the values `given`, or else the slices' own, or else the number in their names. Where the
/// names or the order say that the sweep went up and down, those of the way down come last.
void assignParameters(Sweep& sweep, const std::vector<double>& given, Index count);

/// The windows of `length` samples, `step` apart, in a record of `size`. A length of 0 is a tenth
/// of the record, and a step of 0 is half the length.
std::vector<Range> windowsOf(Index size, Index length, Index step);

} // namespace ordinal
