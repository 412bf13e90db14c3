#pragma once

#include "Core/Embedding/Record.h"
#include "Plain/Work.h"

#include <string>

namespace ordinal
{

constexpr int mostChannels = 40;

/// One of the signals that a system's state is made of.
struct Channel
{
  std::string name;
  Index place = 0; ///< Among those that were given. The signal that is partitioned has 0.
  Record record;   ///< Without noise reduction, and of the same samples in all channels.
  Profile profile;
};

/// The signals that were given as one system's state.
struct Channels
{
  /// Those that add something to the others, in the order given.
  std::vector<Channel> used;
  std::string summary; ///< Names them, and says why any other was left out.

  /// In samples: the median over the channels; 1 for a map, and NaN where none has a cycle.
  double cycle() const;

  /// The first twelve. Only a law of motion gains from more.
  Span<const Channel> leading() const;

  /// The record whose states are made of those. There must be one.
  Record joint() const;
};

/// A signal in the blocks of a Record.
struct NamedValues
{
  std::string name;
  std::vector<double> values;
};

/// Leaves out what is constant, mostly missing or only noise, and what is a linear mixture of the
/// others to within its noise. Up to mostChannels are kept. `signal` is the record of the first,
/// whose gaps all get.
Channels channelsOf(const Record& signal, std::vector<NamedValues> given, const Given& known,
                    const Work& work);

} // namespace ordinal
