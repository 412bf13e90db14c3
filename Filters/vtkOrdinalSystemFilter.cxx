#include "vtkOrdinalSystemFilter.h"

#include "Bridge/Records.h"
#include "Bridge/RegimeTables.h"
#include "Core/Regime/SystemVerdict.h"

using namespace ordinal;

struct vtkOrdinalSystemFilter::Gathered
{
  std::shared_ptr<RecordedSystem> system;
  Specimen specimen;
  Work work;
};

vtkOrdinalSystemFilter::vtkOrdinalSystemFilter(bool modelsOneSignal)
    : vtkOrdinalSignalFilter({Port::Table, Port::Table, Port::Table}),
      ModelsOneSignal(modelsOneSignal)
{
  this->vtkAlgorithm::SetNumberOfInputPorts(2);
}

vtkOrdinalSystemFilter::~vtkOrdinalSystemFilter() = default;

void vtkOrdinalSystemFilter::Prepare()
{
  this->Pending.reset();
}

void vtkOrdinalSystemFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const Signal signal = this->TakeSignal(series, outputs[0]);
  const auto known = Knowledge::of(series, signal, this->GivenFor(series, signal));
  const Profile& profile = known->profile.of(signal.values());
  this->ReportProfile(profile, outputs[0]);
  Gathered all{
      known->system(series, signal, outputs[0], this->ModelsOneSignal), {}, series.piece.work};
  all.specimen = specimenOf(series, signal, *all.system->signal, profile, outputs[0]);
  this->Report("Channels", otherChannelsIn(outputs[0]).empty()
                               ? adviceOnChannels(series, outputs[0])
                               : all.system->channels.summary);
  if (all.specimen.reduction.passes > 0 && !all.specimen.runs.empty() &&
      all.specimen.runs[0].cleaned.empty())
  {
    this->Warn(
        "The signal from before the noise reduction is gone, so the surrogates cannot be cleaned "
        "alike, and noise may pass for more. Keep the array that the NoiseReductionFilter reads.");
  }
  if (series.piece.isFirst())
  {
    this->Pending = std::make_unique<Gathered>(std::move(all));
  }
}

void vtkOrdinalSystemFilter::FinishBlock(const Others& others, const Outputs& outputs)
{
  const auto all = std::move(this->Pending);
  const auto judge = [&](const SurrogateSettings& settings)
  {
    // A map that has no returns gives an empty table.
    const Exponent exponent = others[0] && others[0]->piece.size > 0
                                  ? readBestExponent(*others[0])
                                  : all->system->exponents(all->work).largest;
    return judgeSystem(all->specimen, all->system->channels, exponent, settings, all->work);
  };
  this->Together(
      [&]
      {
        if (all)
        {
          this->Describe(*all->system, judge, all->work, outputs);
        }
      });
}
