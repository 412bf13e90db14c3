#pragma once

#include "Core/Analysis/Forecast.h"
#include "Core/Conditioning/Conditioning.h"
#include "Core/Dynamics/Lyapunov.h"
#include "Core/Orbits/Orbits.h"
#include "Core/Regime/SystemVerdict.h"

namespace ordinal
{

/// What is `kept`, which is made first if need be.
template <class Result, class Make>
Result& once(std::optional<Result>& kept, const Make& make)
{
  return kept ? *kept : kept.emplace(make());
}

/// A system's state space, reconstructed from a bounded part of its signals, and all that follows
/// from it. Each result is worked out when it is first asked for, and is then kept. An Analysis has
/// one, and so have the filters that are given the same series.
class Reconstruction
{
public:
  /// All processes that hold samples call this, and each can then answer alone. `signal` is what
  /// the `reduction` made. The first of the `channels` is what it was before that if `hasNoisy`,
  /// and otherwise the signal again.
  Reconstruction(const Samples& signal, const Timebase& time, const Profile& profile,
                 const Reduction& reduction, bool hasNoisy,
                 const std::vector<OtherChannel>& channels);

  const Record& record() const { return record_; }
  const Specimen& specimen() const { return specimen_; }

  /// The signal before any noise reduction, with what conditioning has `removed` put back. That is
  /// given in the blocks of the record.
  Specimen specimenWith(const std::vector<double>& removed) const;

  /// None are used where the signal has no other beside it.
  const Channels& channels() const { return channels_; }

  /// The record that states are made from, with all channels.
  Record states() const;

  /// The largest Lyapunov exponent, which is 0 where the verdict is regular. An estimate from the
  /// curve of a return map is taken where the states bear it out and it is the more precise.
  Exponent exponent(const Exponent& ofCurve, const Work& work);

  /// That for each section, the best first.
  std::vector<Exponent> exponents(std::vector<Exponent> ofCurves, const Work& work);

  /// No return map enters this, so neither does the order or the section.
  const SystemVerdict& judged(const SurrogateSettings& settings, const Work& work);

  /// Whether that is Chaotic or Undecided.
  bool mayBeChaotic(const SurrogateSettings& settings, const Work& work)
  {
    const Regime regime = judged(settings, work).verdict.regime;
    return regime == Regime::Chaotic || regime == Regime::Undecided;
  }

  /// The verdict with the best exponent.
  Verdict verdict(const Exponent& ofCurve, const SurrogateSettings& settings, const Work& work);

  /// From a model of the motion, or else what the verdict tells.
  const Spectrum& spectrum(const Work& work);

  /// What a forecast goes on from: the channels before any noise reduction, up to the last sample
  /// of the signal. `removed` is as for specimenWith(), or empty.
  Past past(std::vector<double> removed, const Work& work);

private:
  const SystemExponents& ofStates(const Work& work);

  Record record_;
  Specimen specimen_;
  Channels channels_;
  Channel conditioned_; ///< The signal before noise reduction.
  bool isAlone_;

  std::optional<SystemExponents> ofStates_;
  std::optional<SystemVerdict> judged_;
  SurrogateSettings judgedWith_;
  std::optional<Spectrum> spectrum_;
};

} // namespace ordinal
