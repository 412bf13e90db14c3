#include "vtkOrdinalSignalFilter.h"

#include "Arrays.h"
#include "Core/DelayChoice.h"
#include "Core/Error.h"
#include "Names.h"
#include "Signal.h"

#include <cmath>

using namespace ordinal;

void vtkOrdinalSignalFilter::Prepare()
{
  this->ChosenSignal.clear();
  this->ChosenDelay = 0;
  this->DelayCriterion.clear();
  if (this->Delay < 0)
  {
    throw Error("Delay is ", this->Delay, ". Set it to 1 or more, or to 0 for automatic.");
  }
}

Signal vtkOrdinalSignalFilter::TakeSignal(vtkDataObject* series, vtkDataObject* output)
{
  const Clock clock(series, this->TimeArray);
  Signal signal = Signal::choose(series, this->SelectedArray(), this->Component, clock.name());
  this->ChosenSignal = signal.name();
  signal.record(output);
  setField(output, names::timeArray, clock.name());

  this->Warn(clock.warning());
  const auto x = signal.ordered();
  const double first = *std::find_if(x.begin(), x.end(), [](double v) { return std::isfinite(v); });
  if (std::all_of(x.begin(), x.end(), [&](double v) { return v == first || !std::isfinite(v); }))
  {
    this->Warn(text("The signal \"", signal.name(),
                    "\" is constant: it has one partition and no return map. Check Signal."));
  }
  return signal;
}

void vtkOrdinalSignalFilter::Report(const DelayChoice& choice)
{
  this->DelayCriterion = choice.criterion;
  if (choice.isFallback)
  {
    this->Warn("No automatic delay was found, so it is 1. Remove any trend from the signal, or set "
               "Delay.");
  }
}
