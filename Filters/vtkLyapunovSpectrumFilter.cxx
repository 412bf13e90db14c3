#include "vtkLyapunovSpectrumFilter.h"

#include "Bridge/Clock.h"
#include "Bridge/Knowledge.h"
#include "Bridge/RegimeTables.h"
#include "Bridge/SpectrumTables.h"
#include "Core/Dynamics/SpectrumMeasures.h"
#include "Core/Regime/SystemVerdict.h"

#include <vtkObjectFactory.h>

using namespace ordinal;

vtkStandardNewMacro(vtkLyapunovSpectrumFilter);

vtkLyapunovSpectrumFilter::vtkLyapunovSpectrumFilter() : vtkOrdinalSystemFilter(true) {}

void vtkLyapunovSpectrumFilter::Describe(RecordedSystem& system, const Judge& judge,
                                         const Work& work, const Outputs& outputs)
{
  const Spectrum& ofModel = system.exponents(work).spectrum;
  const Spectrum spectrum = ofModel.exponents.empty() ? spectrumOf(judge({})) : ofModel;
  writeEstimates(spectrum.exponents, outputs[0]);
  writeSpectrumMeasures(spectrum, outputs[1]);
  writeSpectrumChart(spectrum, outputs[2]);
  this->Report("Summary", summaryOf(spectrum, timeUnitInForce(outputs[0])));
}
