#include "vtkPowerSpectrumFilter.h"

#include "Bridge/Clock.h"
#include "Bridge/FigureTables.h"
#include "Bridge/Knowledge.h"

#include <vtkObjectFactory.h>

using namespace ordinal;

vtkStandardNewMacro(vtkPowerSpectrumFilter);

vtkPowerSpectrumFilter::vtkPowerSpectrumFilter()
    : vtkOrdinalSystemFilter({Port::Table, Port::Table, Port::Table})
{
}

void vtkPowerSpectrumFilter::Gather(const Series& series, const Signal& signal,
                                    GatheredSystem& gathered)
{
  gathered.takeRemoved(series, signal);
}

void vtkPowerSpectrumFilter::Describe(const GatheredSystem& gathered, const Outputs& outputs)
{
  const PowerSpectrum analysed = powerOf(gathered.system->specimen());
  const PowerSpectrum power = gathered.removed.empty()
                                  ? analysed
                                  : powerOf(gathered.system->specimenWith(gathered.removed));
  writePower(power, analysed, outputs);
  this->Report("Summary", summaryOf(power, timeUnitInForce(outputs[0])));
}
