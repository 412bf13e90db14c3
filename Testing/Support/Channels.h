#pragma once

#include "Core/Regime/SystemVerdict.h"
#include "Support/Method.h"
#include "Support/Simulated.h"

#include <gtest/gtest.h>

namespace ordinal
{

/// A signal for each channel.
using ManyValues = std::vector<Values>;

inline ManyValues lorenzChannels(Index samples)
{
  return {simulated(Lorenz(), 0, samples, 0.03), simulated(Lorenz(), 1, samples, 0.03),
          simulated(Lorenz(), 2, samples, 0.03)};
}

/// All the variables of a flow, by `parts` steps of Runge-Kutta a sample.
template <class Slopes>
ManyValues integrated(const Slopes& slopes, Eigen::VectorXd state, double step, int parts,
                      Index samples)
{
  const double h = step / parts;
  ManyValues all(state.size());
  for (Index i = -1000; i < samples; ++i)
  {
    for (int part = 0; part < parts; ++part)
    {
      const Eigen::VectorXd a = slopes(state);
      const Eigen::VectorXd b = slopes(state + h / 2 * a);
      const Eigen::VectorXd c = slopes(state + h / 2 * b);
      state += h / 6 * (a + 2 * (b + c) + slopes(state + h * c));
    }
    for (Index k = 0; k < state.size() && i >= 0; ++k)
    {
      all[k].push_back(state[k]);
    }
  }
  return all;
}

/// They are named "a", "b" and so on.
inline Channels channelsOn(const ManyValues& all, double step = 1)
{
  const Record first = recordOn(all[0], step, profileOf(all[0]));
  std::vector<NamedValues> given;
  for (const Values& x : all)
  {
    const Piece piece = pieceOf(x);
    given.push_back({std::string(1, static_cast<char>('a' + given.size())),
                     valuesIn(Samples(piece, x), first.blocks)});
  }
  return channelsOf(first, given, {}, {});
}

inline testing::AssertionResult covers(const Exponent& exponent, double truth)
{
  return exponent.lower <= truth && truth <= exponent.upper
             ? testing::AssertionSuccess()
             : testing::AssertionFailure()
                   << exponent.lower << " to " << exponent.upper << " misses " << truth;
}

inline SystemExponents exponentsOn(const ManyValues& all, double step = 1)
{
  const Profile profile = profileOf(all[0]);
  const Record record = recordOn(all[0], step, profile);
  return systemExponentsOf(record, {"a", 0, record, profile}, channelsOn(all, step), {});
}

inline SystemVerdict verdictOn(const ManyValues& all, double step = 1)
{
  const Profile profile = profileOf(all[0]);
  return judgeSystem(specimenOf(recordOn(all[0], step, profile), profile), channelsOn(all, step),
                     exponentsOn(all, step).largest, {}, {});
}

} // namespace ordinal
