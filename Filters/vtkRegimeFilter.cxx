#include "vtkRegimeFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/Knowledge.h"
#include "Bridge/Records.h"
#include "Bridge/RegimeTables.h"
#include "Core/Regime/Sentences.h"
#include "Core/Regime/SystemVerdict.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

namespace
{

/// Where a caption of two lines breaks. Each is a field of its own, as ParaView cuts one at 255
/// bytes.
std::size_t breakIn(const std::string& sentence)
{
  constexpr std::size_t longest = 130;
  return std::min(sentence.size() > longest ? sentence.find(' ', sentence.size() / 2)
                                            : sentence.npos,
                  sentence.size());
}

} // namespace

struct vtkRegimeFilter::Gathered
{
  std::shared_ptr<RecordedSystem> system;
  Specimen specimen;
  Work work;
};

vtkStandardNewMacro(vtkRegimeFilter);

vtkRegimeFilter::vtkRegimeFilter() : vtkOrdinalSignalFilter({Port::Table, Port::Table, Port::Table})
{
  this->vtkAlgorithm::SetNumberOfInputPorts(2);
}

vtkRegimeFilter::~vtkRegimeFilter() = default;

void vtkRegimeFilter::Prepare()
{
  requireValid(SurrogateSettings{this->Surrogates, this->Seed});
  this->Pending.reset();
}

void vtkRegimeFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const Signal signal = this->TakeSignal(series, outputs[0]);
  const auto known = Knowledge::of(series, signal, this->GivenFor(series, signal));
  const Profile& profile = known->profile.of(signal.values());
  this->ReportProfile(profile, outputs[0]);
  Gathered all{known->system(series, signal, outputs[0]), {}, series.piece.work};
  all.specimen = specimenOf(series, signal, *all.system->signal, profile, outputs[0]);
  const std::string& channels = all.system->channels.summary;
  this->Report("Channels", channels.empty() ? adviceOnChannels(series, outputs[0]) : channels);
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

void vtkRegimeFilter::FinishBlock(const Others& others, const Outputs& outputs)
{
  const auto all = std::move(this->Pending);
  this->Together(
      [&]
      {
        if (!all)
        {
          return;
        }
        // A map that has no returns gives an empty table.
        const Exponent exponent = others[0] && others[0]->piece.size > 0
                                      ? readBestExponent(*others[0])
                                      : all->system->exponents(all->work).largest;
        const SystemVerdict judged = judgeSystem(all->specimen, all->system->channels, exponent,
                                                 {this->Surrogates, this->Seed}, all->work);
        const Verdict& verdict = judged.verdict;
        const std::string evidence =
            evidenceFor(verdict, judged.specimen, timeUnitInForce(outputs[0])) + judged.remark;
        this->Report("JudgedChannel", judged.channel);
        writeJudgements({{verdict, evidence}}, outputs[0]);
        writeIllustration(illustrationOf(verdict, judged.specimen), outputs[1]);
        writeForecastErrors(verdict, outputs[2]);
        this->Report("Summary", evidence);
        setField(outputs[0], names::headline, headlineOf(verdict));
        const std::size_t end = breakIn(evidence);
        setField(outputs[0], names::caption, evidence.substr(0, end));
        setField(outputs[0], names::captionEnd,
                 end < evidence.size() ? evidence.substr(end + 1) : " ");
      });
}
