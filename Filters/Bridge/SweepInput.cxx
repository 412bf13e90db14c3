#include "Bridge/SweepInput.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Blocks.h"
#include "Bridge/Clock.h"
#include "Bridge/EvenSeries.h"
#include "Bridge/Signal.h"
#include "DeferredFile.h"
#include "Plain/Error.h"

#include <vtkDataObject.h>

#include <memory>

namespace ordinal
{
namespace
{

/// The samples of a series, with what a slice is to say of them.
struct Recording
{
  Slice facts;
  std::vector<double> values;
  std::vector<double> times;
};

/// Notes what a SweepReader has put in a block's field data.
void describe(vtkDataObject* block, Slice& facts)
{
  vtkFieldData* fields = block->GetFieldData();
  if (fields->GetArray(names::parameter))
  {
    facts.parameter = realField(block, names::parameter);
    facts.parameterName = textField(block, names::parameterName);
    facts.parameterSource = textField(block, names::parameterSource);
    facts.file = textField(block, names::fileName);
  }
  facts.remarks.fault = textField(block, names::fault);
  facts.remarks.warnings = textsField(block, names::warnings);
}

/// Takes the samples that are this process's own.
void take(Series series, const Selection& selection, Recording& recording)
{

  const std::string time = Clock(series, selection.time).name();
  const auto even =
      atEvenSteps(series, Signal::choose(series, selection.signal, selection.component, time), {},
                  time, selection.given, selection.conditioning);
  series.data = even ? even.Get() : series.data;
  recording.facts.preparation.assign(even ? 1 : 0, "resampled");
  const Clock clock(series, time);
  const Signal signal = Signal::choose(series, selection.signal, selection.component, time);
  recording.facts.signal = signal.name();
  recording.facts.timeUnit = clock.unit();
  if (const std::string warning = clock.warning(); !warning.empty())
  {
    recording.facts.remarks.warnings.push_back(warning);
  }

  const Range used = samplesBetween(clock.times(), selection.stretch[0], selection.stretch[1]);
  recording.facts.firstSample = used.begin;
  requireMemory(16 * static_cast<double>(used.size()), "The series", "Set a shorter Stretch.");
  for (Index i = std::max(used.begin, series.piece.own.begin);
       i < std::min(used.end, series.piece.own.end); ++i)
  {
    recording.values.push_back(signal.values()[i]);
    recording.times.push_back(clock.times()[i]);
  }
}

/// Of a block that this process holds whole, or can read.
void fetch(vtkDataObject* block, const Selection& selection, const Work& work, Recording& recording)
{
  describe(block, recording.facts);
  const auto* file =
      dynamic_cast<DeferredFile*>(block->GetFieldData()->GetAbstractArray(names::fileName));
  const vtkSmartPointer<vtkDataObject> data =
      file ? file->read(work) : vtk::MakeSmartPointer(block);
  describe(data, recording.facts);
  if (!recording.facts.remarks.fault.empty())
  {
    return;
  }
  const Processes alone;
  const Series series(data, alone, work);
  if (series.piece.size == 0)
  {
    throw Error("It has no samples. Check its source.");
  }
  take(series, selection, recording);
}

/// Gives all processes the whole of a block, which may be split among them.
Recording join(vtkDataObject* block, const Selection& selection, const Processes& processes,
               const Together& together)
{
  const Series series(block, processes, {});
  Recording whole;
  std::vector<Slice> facts;
  together(
      [&]
      {
        if (series.piece.held.size() > 0)
        {
          describe(block, whole.facts);
          take(series, selection, whole);
          facts.push_back(whole.facts);
        }
        else if (series.piece.size == 0 && block &&
                 block->GetFieldData()->HasArray(names::fileName))
        {
          fetch(block, selection, {}, whole);
          facts.push_back(whole.facts);
        }
      });
  facts = joinPacked(processes, facts);
  if (facts.empty() || !facts[0].remarks.fault.empty())
  {
    throw Error(facts.empty() ? "The input has no samples. Check the Status of the source upstream."
                              : facts[0].remarks.fault);
  }
  return {facts[0], processes.joinOnAll(std::move(whole.values)),
          processes.joinOnAll(std::move(whole.times))};
}

SweepInput windowsAlong(const std::shared_ptr<const Recording>& whole, Index length, Index step,
                        const Processes& processes)
{
  SweepInput input;
  input.windows = windowsOf(static_cast<Index>(whole->values.size()), length, step);
  input.count = static_cast<Index>(input.windows.size());
  for (Index k = processes.index(); k < input.count; k += processes.count())
  {
    input.mine.push_back(k);
  }
  input.job =
      [whole, windows = input.windows](SliceSettings settings, const Work& work, Slice& slice)
  {
    const Index number = slice.remarks.number;
    const Range window = windows[number];
    const Span<const double> times(&whole->times[window.begin], window.size());
    slice = whole->facts;
    slice.firstSample += window.begin;
    slice.parameter = (times[(window.size() - 1) / 2] + times[window.size() / 2]) / 2;
    slice.name = text("the window at ", slice.parameter);
    slice.remarks.number = number;
    slice.remarks.name = slice.name;
    if (!std::isfinite(slice.parameter))
    {
      throw Error("It has no time at its middle. Check TimeArray.");
    }
    // Within a record, a change of regime is what is sought, and it can look like a start-up.
    if (auto& conditioning = settings.method.conditioning)
    {
      conditioning->changes = Treatment::Ignore;
      conditioning->startUp = number > 0 ? Treatment::Ignore : conditioning->startUp;
    }
    analyseSlice({&whole->values[window.begin], window.size()}, times, settings, work, slice);
  };
  return input;
}

struct Source : Block
{
  std::shared_ptr<Recording> joined; ///< Where it was split.
};

void analyseBlock(const Source& block, const Selection& selection, const SliceSettings& settings,
                  const Work& work, Slice& slice)
{
  const Index number = slice.remarks.number;
  const auto name = [&]
  {
    slice.name = block.name;
    slice.remarks.number = number;
    slice.remarks.name = block.name.empty() ? text("block ", number) : text('"', block.name, '"');
  };
  name();
  Recording fetched;
  if (!block.joined)
  {
    fetch(block.data, selection, work, fetched);
  }
  const Recording& recording = block.joined ? *block.joined : fetched;
  slice = recording.facts;
  name();
  if (slice.remarks.fault.empty())
  {
    analyseSlice(recording.values, recording.times, settings, work, slice);
  }
}

} // namespace

SweepInput slicesOf(vtkDataObject* input, const Selection& selection, Index window, Index step,
                    const Processes& processes, const Together& together)
{
  const std::vector<Block> found = blocksOnAny(input, processes);
  if (found.size() <= 1)
  {
    vtkDataObject* series = !input->IsA("vtkCompositeDataSet") ? input
                            : found.empty()                    ? nullptr
                                                               : found[0].data;
    return windowsAlong(std::make_shared<Recording>(join(series, selection, processes, together)),
                        window, step, processes);
  }

  SweepInput sweep{{}, {}, static_cast<Index>(found.size())};
  std::vector<Source> blocks;
  for (Index k = 0; k < sweep.count; ++k)
  {
    Source& block = blocks.emplace_back(Source{found[k], nullptr});
    // The best claim to a block is to have samples of it, and the next to have it at all.
    const auto claims = processes.each(!block.data                                          ? 0
                                       : Series(block.data, Processes(), {}).piece.size > 0 ? 2
                                                                                            : 1);
    auto owner = std::max_element(claims.begin(), claims.end()) - claims.begin();
    if (std::count(claims.begin(), claims.end(), 2) > 1)
    {
      owner = k % processes.count();
      block.joined = std::make_shared<Recording>();
      try
      {
        *block.joined = join(block.data, selection, processes, together);
      }
      catch (const Error& fault)
      {
        block.joined->facts.remarks.fault = fault.what();
      }
    }
    if (owner == processes.index())
    {
      sweep.mine.push_back(k);
    }
    else
    {
      block.joined = nullptr;
    }
  }
  sweep.job = [blocks, selection](const SliceSettings& settings, const Work& work, Slice& slice)
  { analyseBlock(blocks[slice.remarks.number], selection, settings, work, slice); };
  return sweep;
}

} // namespace ordinal
