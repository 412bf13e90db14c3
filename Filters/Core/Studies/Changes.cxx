#include "Core/Studies/Changes.h"

#include "Plain/Error.h"
#include "Plain/TimeUnits.h"

#include <map>

namespace ordinal
{
namespace
{

constexpr const char* undecided = "Undecided";

bool isIrregular(const Spell& spell)
{
  return spell.label == "Chaotic" || spell.label == "Stochastic";
}

void append(std::vector<Spell>& spells, const Spell& next)
{
  if (!spells.empty() && spells.back().label == next.label)
  {
    spells.back().slices.end = next.slices.end;
  }
  else
  {
    spells.push_back(next);
  }
}

} // namespace

std::string labelOf(const Slice& slice)
{
  const Regime regime = slice.judgement.regime;
  return !slice.oscillates()               ? "No oscillation"
         : regime == Regime::Periodic      ? text("Period ", slice.judgement.period)
         : regime == Regime::Quasiperiodic ? "Quasi-periodic"
                                           : nameOf(regime);
}

std::vector<Spell> spellsOf(const std::vector<Slice>& slices, Index blur)
{
  std::vector<Spell> all;
  for (Index k = 0; k < static_cast<Index>(slices.size()); ++k)
  {
    append(all, {{k, k + 1}, labelOf(slices[k])});
  }
  std::vector<Spell> spells;
  for (std::size_t k = 0; k < all.size(); ++k)
  {
    const bool isBetween = k > 0 && k + 1 < all.size();
    if (all[k].label != undecided || !isBetween ||
        (all[k].slices.size() > blur && !(isIrregular(all[k - 1]) && isIrregular(all[k + 1]))))
    {
      append(spells, all[k]);
    }
  }
  return spells;
}

std::vector<Change> changesOf(const std::vector<Slice>& slices, const std::vector<Spell>& spells)
{
  std::vector<Change> changes;
  for (std::size_t k = 1; k < spells.size(); ++k)
  {
    const Spell& before = spells[k - 1];
    const Spell& after = spells[k];
    if (!(isIrregular(before) && after.label == undecided) &&
        !(isIrregular(after) && before.label == undecided))
    {
      changes.push_back({slices[before.slices.end - 1].parameter,
                         slices[after.slices.begin].parameter, before.label, after.label});
    }
  }
  return changes;
}

std::string summaryOf(const std::vector<Slice>& slices, const std::vector<Spell>& spells)
{
  constexpr std::size_t most = 24;
  std::string sentence;
  for (std::size_t k = 0; k < std::min(spells.size(), most); ++k)
  {
    const double first = slices[spells[k].slices.begin].parameter;
    const double last = slices[spells[k].slices.end - 1].parameter;
    sentence += text(k == 0 ? spells[k].label : "; " + lowerCase(spells[k].label),
                     first == last ? text(" at ", first) : text(" from ", first, " to ", last));
  }
  return sentence + (spells.size() > most ? text("; and ", spells.size() - most, " more.") : ".");
}

std::string countsOf(const std::vector<Slice>& slices)
{
  std::map<std::pair<Regime, std::string>, Index> counts;
  for (const Slice& slice : slices)
  {
    const Regime regime = slice.judgement.regime;
    ++counts[{regime, regime == Regime::Periodic ? "periodic" : lowerCase(labelOf(slice))}];
  }
  std::string words;
  for (const auto& [regime, count] : counts)
  {
    words += text(words.empty() ? "" : ", ", count, ' ', regime.second);
  }
  return words;
}

std::string preparationOf(const std::vector<Slice>& slices)
{
  std::map<std::string, Index> counts;
  for (const Slice& slice : slices)
  {
    for (const std::string& words : slice.preparation)
    {
      ++counts[words];
    }
  }
  std::string sentence;
  for (const auto& [words, count] : counts)
  {
    sentence += text(sentence.empty() ? "Before the analysis: " : ", ", words, " in ", count);
  }
  return sentence.empty() ? sentence : text(sentence, " of ", slices.size(), " slices.");
}

} // namespace ordinal
