#include "vtkRegimeFilter.h"

#include "ArrayNames.h"
#include "Bridge/Accounts.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/Knowledge.h"
#include "Bridge/RegimeTables.h"
#include "Core/Regime/Sentences.h"
#include "Plain/Statistics.h"

#include <vtkDataObject.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

vtkStandardNewMacro(vtkRegimeFilter);

vtkRegimeFilter::vtkRegimeFilter()
    : vtkOrdinalSystemFilter({Port::Table, Port::Table, Port::Table, Port::Table, Port::Table})
{
}

void vtkRegimeFilter::Prepare()
{
  requireValid(SurrogateSettings{this->Surrogates, this->Seed});
  this->Superclass::Prepare();
}

void vtkRegimeFilter::Gather(const Series& series, const Signal& signal, GatheredSystem& gathered)
{
  const Clock clock(series, this->TimeArray, signal.name());
  Account& account = gathered.account;
  if (account.episodes.empty())
  {
    account.episodes = {
        {clock.times().find(isFinite).second, clock.times().find(isFinite, 0, true).second}};
    account.episodeUnit = clock.unit();
  }
  if (account.outline.empty())
  {
    account.outline = outlineOf(signal.values(), clock.times());
  }
}

void vtkRegimeFilter::Describe(const GatheredSystem& gathered, const Outputs& outputs)
{
  const Account& account = gathered.account;
  const SurrogateSettings settings = account.surrogates({this->Surrogates, this->Seed});
  const SystemVerdict& judged = gathered.system->judged(settings, gathered.work);
  Verdict verdict = gathered.system->verdict(gathered.ofCurve, settings, gathered.work);
  writeIllustration(illustrationOf(verdict, judged.specimen), outputs[1]);
  verdict.countIn(gathered.drivePeriod);
  const std::string unit = timeUnitInForce(outputs[0]);
  const std::string sentence = evidenceFor(verdict, judged.specimen, unit);
  const std::string remarks = judged.remark + remarksOn(account, verdict, unit);
  const std::string evidence = sentence + remarks;
  this->Report("JudgedChannel", judged.channel);
  writeJudgements({{verdict, evidence}}, outputs[0]);
  writeForecastErrors(verdict, outputs[2]);
  writeEpisodes(account, verdict, outputs[3], outputs[4]);
  this->Report("Summary", evidence);
  writeCaptions(headlineOf(verdict) + briefOn(account), glanceAt(verdict, judged.specimen, unit),
                remarks, outputs[0]);
}
