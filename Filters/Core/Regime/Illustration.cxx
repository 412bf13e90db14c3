#include "Core/Regime/Illustration.h"

#include "Core/Signal/Interpolation.h"

#include <complex>

namespace ordinal
{
namespace
{

constexpr Index mostPoints = 3000;

void addCycle(const Turns& turns, const Run& run, std::vector<Stroke>& strokes)
{
  const double duration = turns.length * run.timePerValue;
  const auto parts = static_cast<double>(turns.parts);
  // An irregular step samples the whole record, and every phase.
  const double step = std::max(static_cast<double>(run.size()) / mostPoints, 1.0);
  std::size_t knot = 0;
  for (Index k = 0; k < std::min(run.size(), mostPoints); ++k)
  {
    const double time = std::floor(
        (static_cast<double>(k) + std::fmod(static_cast<double>(k * k) * M_SQRT1_2, 1)) * step);
    while (knot + 2 < turns.knots.size() && turns.knots[knot + 1] <= time)
    {
      ++knot;
    }
    const double phase =
        (static_cast<double>(knot % turns.parts) +
         (time - turns.knots[knot]) / (turns.knots[knot + 1] - turns.knots[knot])) /
        parts;
    strokes.push_back({Stroke::Signal, duration * (phase - std::floor(phase)),
                       run.values[static_cast<Index>(time)]});
  }
  for (std::size_t k = 0; k <= turns.shape.size(); ++k)
  {
    strokes.push_back({Stroke::Cycle,
                       duration * static_cast<double>(k) / static_cast<double>(turns.shape.size()),
                       turns.shape[k % turns.shape.size()]});
  }
}

/// The first `count` values, against the time within a cycle of this `duration`.
void addFolded(double duration, Index count, const Run& run, std::vector<Stroke>& strokes)
{
  for (Index i = 0; i < std::min({count, run.size(), mostPoints}); ++i)
  {
    strokes.push_back({Stroke::Signal, std::fmod(i, duration / run.timePerValue) * run.timePerValue,
                       run.values[i]});
  }
}

/// The signal once in each cycle of the first frequency, against itself a little later.
void addSection(const Torus& torus, const Run& run, std::vector<Stroke>& strokes)
{
  const Piece whole(run.size());
  const Samples x(whole, run.values);
  const auto at = [&](double time)
  { return Interpolant(x, static_cast<Index>(time))(time - std::floor(time)); };
  const double cycle = 1 / torus.frequencies[0];
  // A quarter of the second cycle opens the curve most.
  const double lag =
      cycle == 1 ? 1
                 : std::min(0.25 / torus.frequencies[1], static_cast<double>(torus.segment) / 8);

  // The phase may wander, so it is measured afresh around each instant, over enough beats
  // to leave the second frequency out.
  const double beats = 16 / std::abs(torus.frequencies[0] - torus.frequencies[1]);
  const Index span = std::lround(std::min(beats, static_cast<double>(torus.segment)));
  const auto lateness = [&](double time)
  {
    const Index first =
        std::clamp<Index>(static_cast<Index>(time) - span / 2, 0, run.size() - span);
    std::complex<double> sum;
    for (Index k = 0; k < span; ++k)
    {
      const double weight =
          std::pow(std::sin(M_PI * static_cast<double>(k) / static_cast<double>(span)), 2);
      sum += weight * run.values[first + k] *
             std::polar(1.0, 2 * M_PI * (time - static_cast<double>(first + k)) / cycle);
    }
    return std::arg(sum) / (2 * M_PI) * cycle;
  };
  const Index cyclesPerPhase =
      std::max<Index>(static_cast<Index>(static_cast<double>(span) / cycle / 8), 1);
  double time = cycle;
  for (Index k = 0; k < mostPoints && time + cycle + lag + 1 < static_cast<double>(run.size());
       ++k, time += cycle)
  {
    time -= cycle != 1 && k % cyclesPerPhase == 0 ? lateness(time) : 0;
    strokes.push_back({Stroke::Section, at(time), at(time + lag)});
  }
}

void addSurrogates(const SurrogateTest& test, std::vector<Stroke>& strokes)
{
  constexpr double cyclesShown = 12;
  constexpr Index fewestShown = 150;
  const Index shown =
      std::min(test.excerpt.size(),
               std::max(static_cast<Index>(cyclesShown * test.excerpt.cycle), fewestShown));
  Index start = 0;
  for (std::size_t k = 0; k < test.examples.size(); ++k, start += shown + shown / 12)
  {
    for (Index i = 0; i < shown; ++i)
    {
      strokes.push_back({k == 0   ? Stroke::Signal
                         : k == 1 ? Stroke::Surrogate
                                  : Stroke::OtherSurrogate,
                         static_cast<double>(start + i) * test.excerpt.timePerValue,
                         test.examples[k][i]});
    }
  }
}

} // namespace

std::vector<Stroke> illustrationOf(const Verdict& verdict, const Specimen& specimen)
{
  std::vector<Stroke> strokes;
  if (verdict.isTone() || verdict.isLoop)
  {
    addFolded(verdict.duration, verdict.isLoop ? mostPoints : verdict.lines.torus->segment,
              specimen.runs[0], strokes);
  }
  else if (verdict.regime == Regime::Periodic)
  {
    addCycle(verdict.repetition->turns,
             specimen.runs[0].part({verdict.settling, specimen.runs[0].size()}), strokes);
  }
  else if (verdict.regime == Regime::Quasiperiodic)
  {
    addSection(*verdict.lines.torus, specimen.runs[0], strokes);
  }
  else if (verdict.surrogates)
  {
    addSurrogates(*verdict.surrogates, strokes);
  }
  strokes.erase(std::remove_if(strokes.begin(), strokes.end(),
                               [](const Stroke& stroke) { return std::isnan(stroke.y); }),
                strokes.end());
  for (Stroke& stroke : strokes)
  {
    stroke.x =
        stroke.part == Stroke::Section ? specimen.mean + specimen.deviation * stroke.x : stroke.x;
    stroke.y = specimen.mean + specimen.deviation * stroke.y;
  }
  return strokes;
}

} // namespace ordinal
