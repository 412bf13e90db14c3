#include "Bridge/Knowledge.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/Records.h"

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

std::shared_ptr<Knowledge> Knowledge::of(const Series& series, const Signal& signal,
                                         const Given& given)
{
  auto found = kept<Knowledge>(series.data, names::knowledge, stampsOfSignal(series.data, signal));
  const bool holds = found && found->profile.given() == given;
  return series.piece.processes->any(!holds) ? std::make_shared<Knowledge>(LazyProfile(given))
                                             : found;
}

void Knowledge::passOn(const std::shared_ptr<Knowledge>& knowledge, Series series,
                       vtkDataObject* output)
{
  series.data = output;
  keep(output, names::knowledge, series.piece.size, knowledge,
       stampsOfSignal(output, Signal::inForce(series, output, "The input")));
}

std::shared_ptr<const Record> Knowledge::record(const Series& series, const Signal& signal,
                                                vtkDataObject* choices)
{
  const Clock clock(series, textField(choices, names::timeArray));
  const vtkMTimeType stamp = stampOf(series.data, clock.name().c_str());
  if (series.piece.processes->any(!record_ || stamp != clockOfRecord_))
  {
    Record gathered = recordOf(signal.values(), clock.times(), profile.of(signal.values()));
    gathered.removedNoise = reductionOf(signal, choices).share;
    record_ = std::make_shared<const Record>(std::move(gathered));
    clockOfRecord_ = stamp;
  }
  return record_;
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
