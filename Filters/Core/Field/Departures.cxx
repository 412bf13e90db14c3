#include "Core/Field/Departures.h"

#include <array>

namespace ordinal
{

const double* Departures::take(Range values, const Samples::Converter& read)
{
  std::array<double, batch> fresh; // NOLINT(*-member-init): read() fills it
  read(values, fresh.data());
  double* const origins = &origins_[values.begin];
  double* const latest = &latest_[values.begin];
  // It has no branch, so the compiler vectorises it. Only NaN differs from itself.
  for (Index k = 0, count = values.size(); k < count; ++k)
  {
    const double value = fresh[k] + 0 * fresh[k];
    const double origin = origins[k] == origins[k] ? origins[k] : value;
    const double departure = value - origin;
    origins[k] = origin;
    latest[k] = departure == departure ? departure : latest[k];
  }
  return latest;
}

} // namespace ordinal
