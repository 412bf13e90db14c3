#include "Plain/TimeNames.h"

#include <utility>

namespace ordinal
{
namespace
{

constexpr std::pair<const char*, int> namesOfTime[] = {
    {"t|time|Time|TIME", SurelyTime | TimeIfRising | NeverASignal},
    {"times|timestamp", TimeIfRising | NeverASignal},
    // These also name things that are measured, such as a tempo or a duration.
    {"time[ _]stamp|elapsed|zeit|temps|tiempo|tempo|x_value|sec(?:ond)?s?", TimeIfRising},
    // A solver's step may be a counter.
    {"time_?(?:s|ms|us|ns|sec|step|value)", NeverASignal},
};

} // namespace

std::string timeWords(TimeWord kind)
{
  std::string alternatives;
  for (const auto& [words, kinds] : namesOfTime)
  {
    if ((kinds & kind) != 0)
    {
      alternatives += (alternatives.empty() ? "" : "|") + std::string(words);
    }
  }
  return alternatives;
}

} // namespace ordinal
