#include "Core/Analysis/Survey.h"

#include "Core/Analysis/Coupling.h"
#include "Core/Signal/Swings.h"
#include "Plain/Statistics.h"

#include <set>

namespace ordinal
{
namespace
{

/// A channel with more, as a share of its deviation, may seem less regular than its system is.
constexpr double mostNoise = 0.2;

/// A channel, and all that is known of it.
struct Candidate : Surveyed
{
  Profiled signal{};
  bool isEvents = false;
  Index original = -1;       ///< That it is a copy of.
  Index system = -1;         ///< Its first channel.
  double cycles = 0;         ///< Or its large swings, if those are more.
  bool isForecast = false;   ///< By its own neighbours.
  bool isNonlinear = false;  ///< It is more predictable than its surrogates.
  bool isPlainCycle = false; ///< Of period 1, whenever it moves.
  double samplesPerCycle = missing;
  double noise = 0;      ///< With that of rounding, as a share of the deviation.
  double blur = missing; ///< The scatter of its map if it is chaotic, or else its noise.

  bool is(Behaviour one) const { return behaviour == one; }
  bool moves() const { return role == ChannelRole::Response; }
};

/// How much a verdict has to show, from the least. What oscillates and cannot be told is above a
/// plain cycle, so that a drive or a reference tone does not speak for it.
enum class Interest
{
  None,
  Doubt,
  Noise,
  PlainCycle,
  Oscillation,
  Cycle,
  Torus,
  Chaos
};

Interest interestOf(const Surveyed& row, bool oscillates, bool isPlainCycle)
{
  switch (row.behaviour.value_or(Behaviour::Steady))
  {
  case Behaviour::Chaotic:
    return Interest::Chaos;
  case Behaviour::Quasiperiodic:
    return Interest::Torus;
  case Behaviour::Periodic:
    return isPlainCycle ? Interest::PlainCycle : Interest::Cycle;
  case Behaviour::Stochastic:
    return Interest::Noise;
  case Behaviour::Steady:
    return Interest::None;
  default:
    return oscillates ? Interest::Oscillation : Interest::Doubt;
  }
}

Interest interestOf(const Candidate& one)
{
  return interestOf(one,
                    (one.signal.profile.isSmooth && one.noise < mostNoise) ||
                        (one.isNonlinear && one.isForecast),
                    one.isPlainCycle);
}

/// The deviation of the error of rounding to as many levels as the values have.
double roundingOf(std::vector<double> values)
{
  constexpr std::size_t enough = 4096;
  values.resize(std::min(values.size(), enough));
  std::sort(values.begin(), values.end());
  const double range = values.back() - values[0];
  return range / static_cast<double>(std::unique(values.begin(), values.end()) - values.begin()) /
         std::sqrt(12);
}

const Verdict& noteVerdict(const Analysis& analysis, const Work& work, Surveyed& row)
{
  const SystemVerdict& judged = analysis.system().judged({}, work);
  const Profile& profile = judged.specimen.profile;
  row.behaviour = judged.verdict.behaviour;
  row.exponent = judged.verdict.exponent;
  row.cycle = judged.verdict.period > 0 ? judged.verdict.duration
              : profile.isSmooth        ? profile.wholeCycle() * judged.specimen.timePerSample
                                        : missing;
  return judged.verdict;
}

class Surveyor
{
public:
  Surveyor(const Recording& recording, const MethodSettings& settings, std::size_t judged,
           const Work& work)
      : recording_(recording), settings_(settings), work_(work), all_(recording.channels.size())
  {
    work.forEachIndex(count(), [&](Index k) { screen(k); });
    findCopies();
    couple();
    judge(judged);
    findIdle();
    findSystems();
  }

  RecordingSurvey choice();

private:
  Index count() const { return static_cast<Index>(all_.size()); }
  template <class Test>
  std::vector<Index> those(const Test& test) const
  {
    std::vector<Index> found;
    for (Index k = 0; k < count(); ++k)
    {
      found.insert(found.end(), std::invoke(test, all_[k]) ? 1 : 0, k);
    }
    return found;
  }
  Recording recordingOf(const std::vector<Index>& channels) const
  {
    Recording some{{}, recording_.times, recording_.timeUnit, recording_.breaks};
    std::for_each(channels.begin(), channels.end(),
                  [&](Index k) { some.channels.push_back(recording_.channels[k]); });
    return some;
  }

  void screen(Index k);
  void findCopies();
  void couple();
  void judge(std::size_t most);
  void findIdle();
  bool areCoupled(Index a, Index b) const;
  void findSystems();
  Index clearest() const;

  const Recording& recording_;
  const MethodSettings& settings_;
  const Work& work_;
  std::vector<Candidate> all_;
  Eigen::MatrixXd skills_; ///< See crossMapSkillsOf(). They are 0 for what does not move.
};

void Surveyor::screen(Index k)
{
  Candidate& own = all_[k];
  const std::vector<double>& values = recording_.channels[k].values;
  own.name = recording_.channels[k].name;
  own.signal = {values, profileOf(values, settings_.given)};
  const Profile& profile = own.signal.profile;
  if (!profile.varies())
  {
    own.role = ChannelRole::Dead;
    own.behaviour = profile.deviation == 0 ? std::optional(Behaviour::Steady) : std::nullopt;
    return;
  }
  const Piece whole(static_cast<Index>(values.size()));
  const Recognition events = settings_.conditioning.events;
  own.isEvents = Events::of({whole, values}, {{whole, recording_.times}},
                            events == Recognition::Off ? events : Recognition::Automatic)
                     .has_value();
  const std::vector<double> finite = finiteOf(values);
  own.role = !own.isEvents && std::is_sorted(finite.begin(), finite.end()) ? ChannelRole::Clock
                                                                           : ChannelRole::Response;
  own.noise = std::max(profile.cleaning.noise, roundingOf(finite)) / profile.deviation;
  own.cycles =
      std::fmax(swingsOf(finite, 2 * profile.deviation) / 2,
                profile.isSmooth ? static_cast<double>(finite.size()) / profile.wholeCycle() : 0);
}

void Surveyor::findCopies()
{
  const auto mayBeCopied = [](const Candidate& one) { return one.moves() && !one.isEvents; };
  const std::vector<Index> moving = those(mayBeCopied);
  for (auto k = moving.begin(); k != moving.end(); ++k)
  {
    const auto original = std::find_if(
        moving.begin(), k,
        [&](Index one) { return all_[one].moves() && isCopy(all_[one].signal, all_[*k].signal); });
    if (original != k)
    {
      all_[*k].role = ChannelRole::Copy;
      all_[*k].original = *original;
    }
  }
}

void Surveyor::couple()
{
  const std::vector<Index> moving =
      those([](const Candidate& one) { return one.moves() && !one.isEvents; });
  std::vector<Profiled> signals;
  std::for_each(moving.begin(), moving.end(), [&](Index k) { signals.push_back(all_[k].signal); });
  skills_.setZero(count(), count());
  skills_(moving, moving) = crossMapSkillsOf(signals, work_);
  std::for_each(moving.begin(), moving.end(),
                [&](Index k) { all_[k].isForecast = skills_(k, k) > tellingSkill; });
}

void Surveyor::judge(std::size_t most)
{
  constexpr double plainLine = 0.9; // Of the variance.
  // Next is always the channel that those before it account for least, and that can be forecast.
  std::vector<Index> left = those(&Candidate::moves);
  std::vector<Index> chosen;
  while (!left.empty() && chosen.size() < most)
  {
    const auto newsIn = [&](Index k)
    {
      const double known =
          chosen.empty() ? 0 : std::clamp(skills_(chosen, k).maxCoeff(), 0.0, 0.99);
      return (all_[k].isEvents ? 1 : skills_(k, k)) * (1 - known) * std::log(2 + all_[k].cycles);
    };
    const auto next = std::max_element(left.begin(), left.end(),
                                       [&](Index a, Index b) { return newsIn(a) < newsIn(b); });
    chosen.push_back(*next);
    left.erase(next);
  }
  const auto judgeOne = [&](Index job, const Work& share)
  {
    Candidate& own = all_[chosen[job]];
    MethodSettings settings = settings_;
    settings.conditioning.events = own.isEvents ? Recognition::Automatic : Recognition::Off;
    settings.mapping.seeksCoordinate = false;
    settings.mapping.drive = {};
    const Analysis analysis(recordingOf({chosen[job]}), settings, share);
    const Verdict& verdict = noteVerdict(analysis, share, own);
    own.isNonlinear = verdict.surrogates && verdict.surrogates->rejects();
    const std::vector<Episode>& episodes = analysis.conditioning().account.episodes;
    own.isPlainCycle =
        std::count_if(episodes.begin(), episodes.end(),
                      [](const Episode& one) { return one.behaviour != Behaviour::Steady; }) == 1 &&
        (verdict.period == 1 ||
         (verdict.regime == Regime::Undecided && verdict.lines.strongest > plainLine));
    own.samplesPerCycle = own.cycle / analysis.system().record().timePerValue;
    own.blur = own.noise;
    if (own.is(Behaviour::Chaotic))
    {
      const std::vector<Section>& sections = analysis.mapping().maps.sections;
      constexpr double cloud = 0.4; // Beyond this, one map is no clearer than another.
      own.blur = sections.empty() ? cloud : std::fmin(sections[0].scatter, cloud);
    }
  };
  work_.forEachJob(static_cast<Index>(chosen.size()), judgeOne);
}

/// Beside a channel that shows order, one that follows none is dead if it has only white noise, and
/// drifts if it is far slower.
void Surveyor::findIdle()
{
  constexpr double farSlower = 8;
  constexpr double fewCycles = 60;
  constexpr double white = 0.7; // The roughness, as a share of the deviation.
  const auto showsOrder = [](const Candidate& one)
  {
    return one.isEvents || one.is(Behaviour::Chaotic) || one.is(Behaviour::Periodic) ||
           one.is(Behaviour::Quasiperiodic) || (one.isNonlinear && one.isForecast);
  };
  double mostCycles = 0;
  for (const Candidate& one : all_)
  {
    mostCycles = std::max(mostCycles, one.isForecast || showsOrder(one) ? one.cycles : 0);
  }
  const auto isSlow = [&](const Candidate& one)
  { return one.cycles < fewCycles && farSlower * std::max(one.cycles, 1.0) < mostCycles; };
  const std::vector<Index> leading =
      those([&](const Candidate& one) { return one.moves() && !isSlow(one); });
  for (const Index k : those([&](const Candidate& one) { return one.moves() && !showsOrder(one); }))
  {
    Candidate& own = all_[k];
    const Profile& profile = own.signal.profile;
    if (mostCycles > 0 && std::none_of(leading.begin(), leading.end(),
                                       [&](Index one) { return one != k && areCoupled(one, k); }))
    {
      own.role = isSlow(own)                                     ? ChannelRole::Drift
                 : profile.roughness > white * profile.deviation ? ChannelRole::Dead
                                                                 : own.role;
    }
  }
}

/// Whether `b` follows `a`. The neighbours of a cycle all lie at a few lags, at which another
/// signal may repeat by chance, so they tell nothing.
bool Surveyor::areCoupled(Index a, Index b) const
{
  const Candidate& one = all_[a];
  const Candidate& other = all_[b];
  if (one.isEvents || other.isEvents || !other.behaviour ||
      !(one.is(Behaviour::Periodic) || one.isPlainCycle))
  {
    return skills_(a, b) > tellingSkill;
  }
  return other.is(Behaviour::Periodic) && one.is(Behaviour::Periodic)
             ? goesInto(one.cycle, other.cycle)
             : one.samplesPerCycle > 1 && follows(other.signal, one.signal, one.samplesPerCycle);
}

void Surveyor::findSystems()
{
  const std::vector<Index> moving = those(&Candidate::moves);
  for (const Index first : moving)
  {
    for (std::vector<Index> open(all_[first].system < 0 ? 1 : 0, first); !open.empty();)
    {
      const Index a = open.back();
      open.pop_back();
      all_[a].system = first;
      for (const Index b : moving)
      {
        if (all_[b].system < 0 && (areCoupled(a, b) || areCoupled(b, a)))
        {
          all_[open.emplace_back(b)].system = first;
        }
      }
    }
  }
}

/// Of the channels that have most to show, the first, unless another is plainly clearer. A cycle
/// that takes longer to repeat shows more.
Index Surveyor::clearest() const
{
  constexpr double plainly = 0.8;
  constexpr double noBlur = 0.01;
  constexpr double longer = 1.5;
  Index best = -1;
  for (const Index k : those(&Candidate::moves))
  {
    const Candidate& own = all_[k];
    const Candidate& other = all_[best < 0 ? k : best];
    const bool isLocked = own.is(Behaviour::Periodic) && own.system == other.system;
    const auto keyOf = [&](const Candidate& one, const Candidate& beside)
    {
      return std::tuple(interestOf(one), isLocked && one.cycle > longer * beside.cycle,
                        one.exponent.isReliable(), one.blur + noBlur < plainly * beside.blur);
    };
    best = best < 0 || keyOf(own, other) > keyOf(other, own) ? k : best;
  }
  return best;
}

RecordingSurvey Surveyor::choice()
{
  const Index signal = std::max<Index>(clearest(), 0);
  const Candidate lead = all_[signal];
  const bool isCycle = lead.isPlainCycle || lead.is(Behaviour::Periodic);
  // A law of motion needs all of a system's variables, also those beyond the few that are judged.
  const bool mayBeOneLaw =
      !isCycle && std::count_if(all_.begin(), all_.end(),
                                [&](const Candidate& one) {
                                  return one.moves() && one.system == lead.system;
                                }) <= mostChannels;
  std::vector<Index> used{signal};
  std::set<Index> irregular;
  for (const Index k : those(&Candidate::moves))
  {
    Candidate& own = all_[k];
    // A response would share a subharmonic, unless a symmetry hides it and its own line with it.
    const bool isSubharmonic = lead.is(Behaviour::Periodic) && lead.cycle > 1.5 * own.cycle &&
                               own.samplesPerCycle > 1 &&
                               follows(lead.signal, own.signal, own.samplesPerCycle);
    own.role =
        own.system != lead.system ? ChannelRole::Apart
        : own.isPlainCycle && (!isCycle || isSubharmonic) && own.cycles >= fewestCyclesForChaos
            ? ChannelRole::Drive
            : ChannelRole::Response;
    const Profile& profile = own.signal.profile;
    const bool isClear = own.behaviour == lead.behaviour ||
                         ((own.behaviour || mayBeOneLaw) && own.noise < mostNoise &&
                          (profile.isSmooth || !lead.signal.profile.isSmooth));
    used.insert(used.end(), own.moves() && k != signal && isClear ? 1 : 0, k);
    if (own.behaviour && !own.is(Behaviour::Periodic) && !own.is(Behaviour::Quasiperiodic))
    {
      irregular.insert(own.system);
    }
  }
  RecordingSurvey survey{{}, {}, lead, std::max(static_cast<int>(irregular.size()), 1)};
  for (const Candidate& own : all_)
  {
    Surveyed& row =
        survey.rows.emplace_back(all_[own.original < 0 ? &own - all_.data() : own.original]);
    row.name = own.name;
    row.role = own.role;
  }
  std::for_each(used.begin(), used.end(), [&](Index k) { survey.used.push_back(all_[k].name); });
  return survey;
}

} // namespace

RecordingSurvey surveyOf(const Recording& recording, const MethodSettings& settings,
                         const Work& work)
{
  return Surveyor(recording, settings, mostJudged, work).choice();
}

RecordingSurvey surveyOf(const std::vector<std::pair<std::string, Recording>>& runs,
                         const MethodSettings& settings, const Work& work)
{
  // Two may be a drive and a response.
  const std::size_t judged = std::clamp<std::size_t>(2 * mostRuns / runs.size(), 2, mostJudged);
  std::vector<RecordingSurvey> surveys(runs.size());
  const auto surveyRun = [&](Index k, const Work& share)
  {
    Recording recording = runs[k].second;
    RecordingSurvey& own = surveys[k] = Surveyor(recording, settings, judged, share).choice();
    // Its responses may tell together what none tells alone.
    if (own.used.size() > 1 && own.system.behaviour == Behaviour::Undecided)
    {
      recording.channels.clear();
      for (const std::string& name : own.used)
      {
        recording.channels.push_back(*std::find_if(runs[k].second.channels.begin(),
                                                   runs[k].second.channels.end(),
                                                   [&](auto& one) { return one.name == name; }));
      }
      noteVerdict(Analysis(std::move(recording), settings, share), share, own.system);
    }
  };
  work.forEachJob(static_cast<Index>(runs.size()), surveyRun);
  // A verdict says more of a run than a doubt does.
  const auto chosen = std::max_element(
      surveys.begin(), surveys.end(),
      [](const RecordingSurvey& a, const RecordingSurvey& b)
      { return interestOf(a.system, false, false) < interestOf(b.system, false, false); });
  RecordingSurvey all{{}, chosen->used, chosen->system, chosen->systems};
  for (std::size_t k = 0; k < runs.size(); ++k)
  {
    const std::vector<Surveyed>& rows = surveys[k].rows;
    const auto response =
        std::find_if(rows.begin(), rows.end(),
                     [](const Surveyed& row) { return row.role <= ChannelRole::Apart; });
    Surveyed& first = all.rows.emplace_back(surveys[k].system);
    first.name = response == rows.end() ? first.name : response->name;
    first.role = ChannelRole::Run;
    first.run = runs[k].first;
    if (&surveys[k] == &*chosen)
    {
      all.system.run = first.run;
      std::copy_if(rows.begin(), rows.end(), std::back_inserter(all.rows),
                   [name = first.name](const Surveyed& row) { return row.name != name; });
    }
  }
  return all;
}

} // namespace ordinal
