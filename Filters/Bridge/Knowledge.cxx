#include "Bridge/Knowledge.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/Records.h"
#include "Plain/Trials.h"

#include <vtkDataSetAttributes.h>

namespace ordinal
{
namespace
{

Stamps stampsOfSignal(vtkDataObject* series, const Signal& signal)
{
  return {stampOf(series, signal.name().c_str()), static_cast<vtkMTimeType>(signal.component()),
          stampOf(series, names::validMask),
          stampOf(series, vtkDataSetAttributes::GhostArrayName())};
}

} // namespace

void GatheredSystem::takeRemoved(const Series& series, const Signal& signal)
{
  if (signal.isInForce(series.data) && account.hasSubtracted &&
      attributesOf(series.data)->HasArray(names::removedSignal))
  {
    removed = valuesIn(Signal(series, names::removedSignal, 0, "The input").values(),
                       system->record().blocks);
  }
}

std::shared_ptr<Knowledge> Knowledge::of(const Series& series, const Signal& signal,
                                         const Given& given,
                                         const std::shared_ptr<Knowledge>& earlier)
{
  const Stamps stamps = stampsOfSignal(series.data, signal);
  for (const auto& found : {kept<Knowledge>(series.data, names::knowledge, stamps),
                            earlier && earlier->ofSignal_ == stamps ? earlier : nullptr})
  {
    if (!series.piece.processes->any(!found || !(found->profile.given() == given)))
    {
      return found;
    }
  }
  auto made = std::make_shared<Knowledge>(LazyProfile(given));
  made->ofSignal_ = stamps;
  return made;
}

void Knowledge::passOn(const std::shared_ptr<Knowledge>& knowledge, Series series,
                       vtkDataObject* output)
{
  series.data = output;
  keep(output, names::knowledge, series.piece.size, knowledge,
       stampsOfSignal(output, Signal::inForce(series, output, "The input")));
}

std::shared_ptr<Reconstruction> Knowledge::system(const Series& series, const Signal& signal,
                                                  vtkDataObject* choices)
{
  const Clock clock(series, textField(choices, names::timeArray));
  const std::optional<Signal> noisy = noisySignalOf(series, signal, choices);
  const Signal& first = noisy ? *noisy : signal;
  ChannelSources sources = otherChannelsIn(choices);
  sources.insert(sources.begin(),
                 {first.name(), first.component(), textField(choices, names::signalName)});
  Stamps stamps{stampOf(series.data, clock.name().c_str()), stampOf(series.data, trialName)};
  for (const ChannelSource& source : sources)
  {
    stamps.push_back(stampOf(series.data, source.array.c_str()));
  }
  if (series.piece.processes->any(!system_ || sources != sources_ || stamps != stamps_))
  {
    std::vector<OtherChannel> channels;
    for (const ChannelSource& source : sources)
    {
      channels.push_back({source.name, source.signalIn(series).values()});
    }
    system_ = std::make_shared<Reconstruction>(
        signal.values(), clock.timebase(), profile.of(signal.values()),
        reductionOf(signal, choices), noisy.has_value(), channels);
    sources_ = sources;
    stamps_ = stamps;
  }
  return system_;
}

Given givenInForce(vtkDataObject* data)
{
  return {numberField(data, names::isKindGiven) == 1 ? seriesKindOf(data) : SeriesKind::Automatic,
          realField(data, names::givenCycle)};
}

SeriesKind seriesKindOf(vtkDataObject* data)
{
  const std::string kind = textField(data, names::seriesKind);
  return kind == nameOf(SeriesKind::Map)    ? SeriesKind::Map
         : kind == nameOf(SeriesKind::Flow) ? SeriesKind::Flow
                                            : SeriesKind::Automatic;
}

void recordKind(SeriesKind kind, const Given& given, vtkDataObject* output)
{
  output->GetFieldData()->RemoveArray(names::seriesKind);
  output->GetFieldData()->RemoveArray(names::isKindGiven);
  setReal(output, names::givenCycle, given.cycle);
  if (kind != SeriesKind::Automatic)
  {
    setField(output, names::seriesKind, nameOf(kind));
    setField(output, names::isKindGiven, given.kind == kind ? 1 : 0);
  }
}

const char* nameOf(SeriesKind kind)
{
  return kind == SeriesKind::Map ? "Map" : kind == SeriesKind::Flow ? "Flow" : "";
}

} // namespace ordinal
