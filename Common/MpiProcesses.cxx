#include "MpiProcesses.h"

#include "Plain/Error.h"

#include <vtkMultiProcessController.h>

#include <new>

namespace ordinal
{

namespace
{

/// A fault that all ranks have thrown out of the same round, so that it needs no further one.
struct SharedFault : Error
{
  using Error::Error;
};

} // namespace

enum class MpiProcesses::State
{
  Done,
  JoiningOnAll,
  JoiningOnFirst,
  Failed
};

int MpiProcesses::count() const
{
  return controller_ ? controller_->GetNumberOfProcesses() : 1;
}

int MpiProcesses::index() const
{
  return controller_ ? controller_->GetLocalProcessId() : 0;
}

bool MpiProcesses::round(State state, Span<const char> mine, std::vector<char>& all) const
{
  const vtkIdType header[] = {static_cast<vtkIdType>(state), mine.size()};
  std::vector<vtkIdType> headers(2 * count());
  controller_->AllGather(header, headers.data(), 2);
  const auto stateOf = [&](int rank) { return static_cast<State>(headers[2 * rank]); };

  int first = -1;
  std::vector<vtkIdType> sizes(count());
  std::vector<vtkIdType> offsets(count());
  vtkIdType total = 0;
  for (int rank = 0; rank < count(); ++rank)
  {
    sizes[rank] = headers[2 * rank + 1];
    offsets[rank] = total;
    total += sizes[rank];
    if (stateOf(rank) == State::Failed)
    {
      std::string message(sizes[rank], ' ');
      std::copy_n(mine.begin(), rank == index() ? mine.size() : 0, message.begin());
      controller_->Broadcast(message.data(), sizes[rank], rank);
      throw SharedFault(message);
    }
    first = first < 0 && stateOf(rank) != State::Done ? rank : first;
  }
  if (total > std::numeric_limits<int>::max())
  {
    throw SharedFault("The MPI ranks would have to exchange over 2 GB at once. Lower Order or "
                      "Delay, or choose fewer Sections.");
  }
  if (total > 0)
  {
    const bool onAll = stateOf(first) == State::JoiningOnAll;
    all.resize(onAll || index() == first ? total : 0);
    if (onAll)
    {
      controller_->AllGatherV(mine.data(), all.data(), mine.size(), sizes.data(), offsets.data());
    }
    else
    {
      controller_->GatherV(mine.data(), all.data(), mine.size(), sizes.data(), offsets.data(),
                           first);
    }
  }
  return first >= 0;
}

std::vector<char> MpiProcesses::joinBytes(Span<const char> mine, bool onAll) const
{
  std::vector<char> all;
  round(onAll ? State::JoiningOnAll : State::JoiningOnFirst, mine, all);
  return all;
}

void MpiProcesses::together(const std::function<void()>& job) const
{
  std::string fault;
  try
  {
    job();
  }
  catch (const SharedFault&)
  {
    throw;
  }
  catch (const std::bad_alloc&)
  {
    fault = "There is not enough memory. Use a shorter series, or close other data.";
  }
  catch (const std::exception& thrown)
  {
    fault = thrown.what();
  }
  if (count() == 1 && !fault.empty())
  {
    throw Error(fault);
  }
  std::vector<char> unused;
  for (bool working = count() > 1; working;)
  {
    working = round(fault.empty() ? State::Done : State::Failed, fault, unused);
  }
}

} // namespace ordinal
