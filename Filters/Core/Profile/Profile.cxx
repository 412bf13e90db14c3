#include "Core/Profile/Profile.h"

#include "Core/Signal/Roughness.h"
#include "Core/Signal/Sampling.h"
#include "Core/Signal/Swings.h"
#include "Plain/Error.h"

namespace ordinal
{

Profile profileOf(const Samples& x, const Given& given)
{
  constexpr double hardly = 0.01; // Of the deviation.
  const std::vector<double> excerpt = excerptOf(x);
  const std::vector<double> finite = finiteOf(excerpt);
  const auto count = static_cast<Index>(finite.size());
  Profile profile;
  profile.given = given;
  profile.kind = given.kind == SeriesKind::Automatic ? recogniseKind(excerpt) : given.kind;
  profile.mean = meanOf(finite);
  profile.deviation = deviationOf(finite);
  profile.roughness = deviationsPerMedian * medianOf(roughnessOf(excerpt, 1));
  profile.comesToRest =
      deviationOf(Span<const double>(finite).subspan(count - count / 4, count / 4)) <
      hardly * profile.deviation;
  profile.usable = coverageOf(x);
  if (profile.isMap())
  {
    profile.cycle = 1;
    return profile;
  }
  profile.isSmooth = isSmoothAtSomeScale(excerpt);
  profile.cleaning = chooseCleaning(excerpt);
  const std::vector<double> smoothed = smooth(excerpt, profile.cleaning.smoothing);
  profile.pulses = pulsesOf(smoothed);
  profile.cycle = profile.pulses ? 2 * static_cast<double>(count) /
                                       swingsOf(smoothed, profile.pulses->prominence)
                                 : meanPeakDistance(smoothed, profile.cleaning.residual);
  return profile;
}

Profile profileOf(Span<const double> x, const Given& given)
{
  const Piece whole(x.size());
  return profileOf(Samples(whole, x), given);
}

Profile profileAfterTreatment(const Samples& x, const Profile& before)
{
  Profile after = profileOf(x, before.given);
  after.comesToRest = before.comesToRest;
  return after;
}

std::string summaryOf(const Profile& profile)
{
  const Coverage& usable = profile.usable;
  const std::string samples =
      text(usable.samples, " samples",
           usable.stretches > 1 ? text(" in ", usable.stretches, " stretches") : "");
  if (profile.isMap())
  {
    return "The signal is taken as a map, of " + samples + ".";
  }
  const double noise = profile.cleaning.noise / profile.deviation;
  return text("The signal is taken as a flow, of ", samples,
              isFinite(profile.cycle)
                  ? text(": ", std::lround(static_cast<double>(usable.samples) / profile.cycle),
                         " cycles of ", rounded(profile.cycle, 4), " samples")
                  : ", with no cycle",
              noise > 0 ? ", and " + rounded(100 * noise, 2) + "% noise." : ".");
}

const Profile& LazyProfile::of(const Samples& x)
{
  if (x.piece().processes->any(!known_) || !known_)
  {
    known_ = profileOf(x, given_);
  }
  return *known_;
}

} // namespace ordinal
