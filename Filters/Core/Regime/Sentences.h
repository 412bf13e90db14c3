#pragma once

#include "Core/Regime/Verdict.h"

#include <string>

namespace ordinal
{

/// The verdict in a few words, such as "Periodic within the noise, period 2".
std::string headlineOf(const Verdict& verdict);

/// The verdict and its grounds, in a sentence that could go into a paper, and another on what
/// was left out of a long record. `timeUnit` is a symbol,
/// or empty.
std::string evidenceFor(const Verdict& verdict, const Specimen& specimen,
                        const std::string& timeUnit);

/// The same to be read at a glance: a short sentence, and a line for each test or piece of advice.
struct Glance
{
  std::string lead;
  std::vector<std::string> tests;
};

Glance glanceAt(const Verdict& verdict, const Specimen& specimen, const std::string& timeUnit);

/// The exponent in a sentence, or why there is none.
std::string summaryOf(const Exponent& exponent, const std::string& timeUnit);

/// What users are told of a verdict. See Verdict for the members.
struct Judgement
{
  Judgement() = default;
  Judgement(const Verdict& verdict, std::string evidence)
      : regime(verdict.regime), behaviour(verdict.behaviour), doubt(verdict.doubt),
        period(verdict.period), duration(verdict.duration), frequencies(verdict.frequencies),
        rotationNumber(verdict.rotationNumber), pValue(verdict.pValue()),
        cyclePValue(verdict.cyclePValue()), feedbackDelay(verdict.exponent.feedbackDelay),
        evidence(std::move(evidence))
  {
  }

  Regime regime = Regime::Undecided;
  Behaviour behaviour = Behaviour::Undecided;
  Doubt doubt = Doubt::None;
  Index period = 0;
  double duration = missing;
  std::array<double, 3> frequencies{missing, missing, missing};
  double rotationNumber = missing;
  double pValue = missing;
  double cyclePValue = missing;
  double feedbackDelay = missing;
  std::string evidence;

  void pack(Packer& packer)
  {
    packer(regime, behaviour, doubt, period, duration, frequencies, rotationNumber, pValue,
           cyclePValue, feedbackDelay, evidence);
  }
};

} // namespace ordinal
