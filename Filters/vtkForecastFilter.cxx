#include "vtkForecastFilter.h"

#include "Bridge/Clock.h"
#include "Bridge/FigureTables.h"
#include "Bridge/Knowledge.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <vtkObjectFactory.h>

using namespace ordinal;

vtkStandardNewMacro(vtkForecastFilter);

vtkForecastFilter::vtkForecastFilter()
    : vtkOrdinalSystemFilter({Port::Table, Port::Table, Port::Table})
{
}

void vtkForecastFilter::Prepare()
{
  requireRange("Steps", this->Steps, 0, mostForecastSteps);
  this->Superclass::Prepare();
}

void vtkForecastFilter::Gather(const Series& series, const Signal& signal, GatheredSystem& gathered)
{
  gathered.takeRemoved(series, signal);
  const Index last = std::max<Index>(signal.values().find(isFinite, 0, true).first, 0);
  gathered.lastTime =
      valuesIn(Clock(series, this->TimeArray, signal.name()).times(), {{last, last + 1}})[0];
  gathered.samplesLost = series.piece.size - 1 - last;
}

void vtkForecastFilter::Describe(const GatheredSystem& gathered, const Outputs& outputs)
{
  Past past = gathered.system->past(gathered.removed, gathered.work);
  past.lost = gathered.samplesLost;
  const Forecast forecast = forecastOf(past, this->Steps, gathered.work);
  const double step = gathered.system->record().timePerValue;
  writeForecast(forecast, gathered.lastTime, step, outputs);
  this->Report("Summary",
               summaryOf(forecast, step,
                         gathered.system->exponent(gathered.ofCurve, gathered.work).value,
                         timeUnitInForce(outputs[0])));
  if (forecast.skipped < past.lost)
  {
    this->Warn(
        text("The forecast goes on from time ", gathered.lastTime,
             ", where the stretch that is analysed ends, and not from the end of the record. To "
             "continue that, choose a Stretch that reaches it."));
  }
}
