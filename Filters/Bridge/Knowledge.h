#pragma once

#include "Bridge/ChannelSources.h"
#include "Bridge/Kept.h"
#include "Core/Analysis/Account.h"
#include "Core/Analysis/Reconstruction.h"

namespace ordinal
{

/// A system on the first rank that has samples, for a filter to describe.
struct GatheredSystem
{
  std::shared_ptr<Reconstruction> system;
  Work work;
  Account account{};
  Exponent ofCurve{};     ///< From the table of a LyapunovExponentFilter, if one is given.
  double drivePeriod = 0; ///< Likewise, that of a stroboscopic map.

  /// What conditioning has subtracted, in the blocks of the record; empty if nothing.
  std::vector<double> removed{};
  void takeRemoved(const Series& series, const Signal& signal); ///< On all ranks.

  ///@{
  /// For a forecast: of the signal's last sample that is no gap, and after it.
  double lastTime = missing;
  Index samplesLost = 0;
  ///@}
};

/// What the filters know of one signal. They share it, so each part is worked out once, by the
/// first that needs it. Its methods are called on all ranks that hold samples.
class Knowledge
{
public:
  explicit Knowledge(const LazyProfile& profile) : profile(profile) {}

  /// That which is kept with `series`, unless it is of another signal, the signal has been changed
  /// since, or something else is now `given`. Then it is an `earlier` one that still holds,
  /// or else a new one.
  static std::shared_ptr<Knowledge> of(const Series& series, const Signal& signal,
                                       const Given& given,
                                       const std::shared_ptr<Knowledge>& earlier = nullptr);

  /// Leaves it for the filters downstream of `output`. It is of the signal in force there.
  static void passOn(const std::shared_ptr<Knowledge>& knowledge, Series series,
                     vtkDataObject* output);

  /// With the time, the noise reduction and the channels that `choices` has in force.
  std::shared_ptr<Reconstruction> system(const Series& series, const Signal& signal,
                                         vtkDataObject* choices);

  LazyProfile profile;

private:
  Stamps ofSignal_;
  std::shared_ptr<Reconstruction> system_;
  ChannelSources sources_; ///< That it was made from.
  Stamps stamps_;          ///< Of the clock, and of those.
};

/// What was given upstream of `data` for the signal in force there.
Given givenInForce(vtkDataObject* data);

/// What was given or recognised upstream of `data`; otherwise Automatic.
SeriesKind seriesKindOf(vtkDataObject* data);
void recordKind(SeriesKind kind, const Given& given, vtkDataObject* output);

/// As users read it; empty for Automatic.
const char* nameOf(SeriesKind kind);

} // namespace ordinal
