#pragma once

#include "Plain/Processes.h"

#include <functional>

class vtkMultiProcessController;

namespace ordinal
{

/// ParaView's MPI processes, which MPI calls ranks, at one job.
///
/// Every exchange is a round in which each rank first says whether it is working, done or failed.
/// A rank that has nothing to do, or has finished or thrown, goes on answering rounds. So a fault
/// on one rank reaches all, and none waits for a message that will not come.
class MpiProcesses : public Processes
{
public:
  /// With no controller, this process is alone.
  explicit MpiProcesses(vtkMultiProcessController* controller) : controller_(controller) {}

  int count() const override;
  int index() const override;

  /// Called on all ranks. Returns once each has finished its `job`, or throws on all if any threw.
  void together(const std::function<void()>& job) const;

protected:
  std::vector<char> joinBytes(Span<const char> mine, bool onAll) const override;

private:
  enum class State;

  /// Returns whether any rank is still working. Throws the message of the first that failed.
  bool round(State state, Span<const char> mine, std::vector<char>& all) const;

  vtkMultiProcessController* controller_;
};

} // namespace ordinal
