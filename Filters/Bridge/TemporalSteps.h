#pragma once

#include "Bridge/MeshWatch.h"
#include "vtkOrdinalTemporalFilter.h"

/// Reads the steps of the filter's first input. It begins at the first of them.
class vtkOrdinalTemporalFilter::Steps
{
public:
  /// Throws unless there are two or more, with the signal.
  Steps(vtkOrdinalTemporalFilter& filter, vtkInformation* input);

  const std::vector<double>& times() const { return times_; }
  ordinal::Index count() const { return static_cast<ordinal::Index>(times_.size()); }
  const ordinal::MeshSignal& signal() const { return signal_; }

  /// The threads. Progress goes by the steps.
  const ordinal::Work& work() const { return work_; }

  ///@{
  /// At the step that was read last.
  vtkDataObject* mesh() const;
  const Patches& patches() const { return patches_; }
  ///@}

  /// Says how many steps are still to be visited, for the progress.
  void expect(ordinal::Index visits);

  /// Reads a step, and then does `action`. A fault on one rank is thrown on all.
  void visit(ordinal::Index step, const std::function<void()>& action);

  /// The same for each step from the `first` on.
  void visitFrom(ordinal::Index first, const std::function<void(ordinal::Index)>& action);

  /// From now on, the places of this array must keep their numbers too.
  void watch(const ordinal::MeshSignal& signal);

  bool hasMoved() const;

private:
  void read(ordinal::Index step);
  bool load(ordinal::Index step); ///< Returns whether all ranks could.

  vtkOrdinalTemporalFilter& filter_;
  vtkInformation* input_;
  std::vector<double> times_;
  ordinal::Work work_;
  std::function<void(double)> progress_;
  ordinal::MeshSignal signal_;
  Patches patches_;
  std::vector<std::pair<ordinal::MeshSignal, ordinal::MeshWatch>> watches_;
  ordinal::Index present_ = -1;
  double done_ = 0;
  double perVisit_ = 0;
};
