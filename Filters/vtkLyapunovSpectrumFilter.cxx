#include "vtkLyapunovSpectrumFilter.h"

#include "Bridge/Clock.h"
#include "Bridge/Knowledge.h"
#include "Bridge/Records.h"
#include "Bridge/SpectrumTables.h"
#include "Core/Dynamics/SpectrumMeasures.h"
#include "Core/Regime/SystemVerdict.h"

#include <vtkObjectFactory.h>

using namespace ordinal;

vtkStandardNewMacro(vtkLyapunovSpectrumFilter);

vtkLyapunovSpectrumFilter::vtkLyapunovSpectrumFilter()
    : vtkOrdinalSignalFilter({Port::Table, Port::Table, Port::Table})
{
}

void vtkLyapunovSpectrumFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const Signal signal = this->TakeSignal(series, outputs[0]);
  const auto known = Knowledge::of(series, signal, this->GivenFor(series, signal));
  const Profile& profile = known->profile.of(signal.values());
  this->ReportProfile(profile, outputs[0]);
  const auto system = known->system(series, signal, outputs[0], Knowledge::Alone::IsChannel);
  const Specimen specimen = specimenOf(series, signal, *system->signal, profile, outputs[0]);
  if (!series.piece.isFirst())
  {
    return;
  }
  const Work& work = series.piece.work;
  const SystemExponents& found = system->exponents(work);
  const Spectrum spectrum =
      found.spectrum.exponents.empty()
          ? spectrumOf(judgeSystem(specimen, system->channels, found.largest, {}, work))
          : found.spectrum;
  writeSpectrum(spectrum, outputs[0]);
  writeSpectrumMeasures(spectrum, outputs[1]);
  writeSpectrumChart(spectrum, outputs[2]);
  this->Report("Summary", summaryOf(spectrum, timeUnitInForce(outputs[0])));
  this->Report("Channels", system->channels.summary);
}
