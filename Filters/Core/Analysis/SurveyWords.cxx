#include "Core/Analysis/SurveyWords.h"

#include "Plain/Error.h"
#include "Plain/TimeUnits.h"

#include <map>

namespace ordinal
{
namespace
{

/// Things with what is said of them, in the order in which each was first said.
class Clauses
{
public:
  void add(const std::string& thing, const std::string& ofOne, const std::string& ofMany)
  {
    const auto found = std::find_if(all_.begin(), all_.end(),
                                    [&](const Clause& clause) { return clause.ofOne == ofOne; });
    (found == all_.end() ? all_.emplace_back(Clause{{}, ofOne, ofMany}) : *found)
        .things.push_back(thing);
  }

  template <class List>
  std::string worded(const List& list) const
  {
    std::vector<std::string> parts;
    for (const Clause& clause : all_)
    {
      parts.push_back(list(clause.things) + ' ' +
                      (clause.things.size() > 1 ? clause.ofMany : clause.ofOne));
    }
    return joined(parts, "; ");
  }

private:
  struct Clause
  {
    std::vector<std::string> things;
    std::string ofOne;
    std::string ofMany;
  };
  std::vector<Clause> all_;
};

bool isUsed(const Surveyed& row, const RecordingSurvey& survey)
{
  return std::count(survey.used.begin(), survey.used.end(), row.name) > 0;
}

std::string stateOf(const Surveyed& row, const std::string& timeUnit)
{
  return text(row.behaviour ? adjectiveFor(*row.behaviour) : "not judged",
              row.behaviour == Behaviour::Periodic
                  ? ", with a duration of " + rounded(row.cycle, 4) + inUnit(timeUnit)
                  : "");
}

void addRuns(SetAside& aside, const RecordingSurvey& survey)
{
  Clauses clauses;
  int runs = 0;
  int alike = 0;
  for (const Surveyed& row : survey.rows)
  {
    if (row.role == ChannelRole::Run)
    {
      const std::string state = row.behaviour ? adjectiveFor(*row.behaviour) : "empty";
      clauses.add(row.run, "is " + state,
                  state == "a noisy cycle" ? "are noisy cycles" : "are " + state);
      ++runs;
      alike += row.behaviour == survey.system.behaviour ? 1 : 0;
    }
  }
  if (runs > 0)
  {
    const auto list = [](const std::vector<std::string>& names)
    { return (names.size() > 1 ? "runs " : "run ") + enumerated(names); };
    aside.sentences =
        text(" That is run ", survey.system.run, " of ", runs, ": ", clauses.worded(list), '.');
    aside.inBrief = alike < runs ? text(", in ", alike, " of ", runs, " runs")
                                 : text(", in all ", runs, " runs");
  }
}

} // namespace

SetAside setAsideBy(const RecordingSurvey& survey, const std::string& timeUnit)
{
  SetAside aside{{}, {}, survey.systems};
  addRuns(aside, survey);
  Clauses clauses;
  int unseen = 0;
  bool hasApart = false;
  for (const Surveyed& row : survey.rows)
  {
    const std::string state = stateOf(row, timeUnit);
    const bool moves = row.role == ChannelRole::Response || row.role == ChannelRole::Apart;
    hasApart = hasApart || row.role == ChannelRole::Apart;
    if (row.role == ChannelRole::NotSurveyed || (moves && !row.behaviour && !isUsed(row, survey)))
    {
      ++unseen;
    }
    else if (row.role == ChannelRole::Apart)
    {
      clauses.add(row.name, "is unrelated and " + state, "are unrelated, and each is " + state);
    }
    else if (row.role == ChannelRole::Drive)
    {
      clauses.add(row.name, "is a drive", "are drives");
      aside.drive = aside.drive.empty() ? row.name : aside.drive;
    }
    else if (moves && !isUsed(row, survey))
    {
      clauses.add(row.name, "is too noisy to use, and " + state, "are too noisy to use");
    }
    else if (row.role == ChannelRole::Drift ||
             (row.role == ChannelRole::Dead && row.behaviour > Behaviour::Chaotic &&
              row.behaviour != Behaviour::Steady))
    {
      const bool drifts = row.role == ChannelRole::Drift;
      clauses.add(row.name, drifts ? "only drifts" : "is only noise",
                  drifts ? "only drift" : "are only noise");
    }
  }
  if (const std::string rest = clauses.worded(listOf); !rest.empty())
  {
    aside.sentences += text(" The finding rests on ", listOf(survey.used), ", while ", rest, '.');
  }
  if (unseen > 0)
  {
    aside.sentences += text(' ', unseen, unseen > 1 ? " more channels were" : " more channel was",
                            " not judged; name one to analyse it.");
  }
  if (hasApart && aside.inBrief.empty())
  {
    const auto all =
        std::count_if(survey.rows.begin(), survey.rows.end(),
                      [](const Surveyed& row) {
                        return row.role != ChannelRole::Clock && row.role != ChannelRole::Auxiliary;
                      });
    aside.inBrief = text(", in ", survey.used.size(), " of ", all, " channels");
  }
  return aside;
}

std::string summaryOf(const RecordingSurvey& survey)
{
  using R = ChannelRole;
  const std::map<R, std::pair<const char*, const char*>> words{
      {R::Response, {"is a response that is not used", "are responses that are not used"}},
      {R::Drive, {"is a drive", "are drives"}},
      {R::Apart, {"is unrelated", "are unrelated"}},
      {R::Copy, {"is a copy", "are copies"}},
      {R::Clock, {"is a clock", "are clocks"}},
      {R::Drift, {"drifts", "drift"}},
      {R::Dead, {"is dead", "are dead"}},
      {R::Run, {"is of another run", "are of other runs"}},
      {R::Auxiliary, {"is no signal", "are no signals"}},
      {R::NotSurveyed, {"was not looked at", "were not looked at"}}};
  Clauses clauses;
  for (const Surveyed& row : survey.rows)
  {
    if (!isUsed(row, survey))
    {
      clauses.add(row.name, words.at(row.role).first, words.at(row.role).second);
    }
  }
  const std::string rest = clauses.worded(listOf);
  return text("The survey takes \"", survey.used[0], "\" as the signal",
              survey.used.size() > 1
                  ? ", being the clearest of " + text(survey.used.size()) + " responses"
                  : "",
              rest.empty() ? "." : "; " + rest + '.');
}

} // namespace ordinal
