#pragma once

#include "Formats/Hdf5/Objects.h"
#include "Formats/Table.h"

#include <functional>

namespace ordinal
{

/// All the values of a data set, or of one member of its records, read when they are first needed.
/// They are scaled, and have gaps, as its attributes say.
class Values
{
public:
  struct Source
  {
    hid_t file;
    std::string path;
    double items;
    std::size_t itemBytes;
    std::string member = {};
    std::vector<hsize_t> sides = {}; ///< Of the member, if it is an array.
  };

  /// `charge` is told the bytes that are about to be unpacked, and may throw.
  Values(Source source, const Attributes& attributes, std::function<void(double)> charge);

  /// `count` values from `first`, each `step` after the last.
  Numbers read(Index first, Index step, Index count);

private:
  void load();

  Source source_;
  std::function<void(double)> charge_;
  std::pair<double, double> gaps_;
  double scale_;
  double offset_;
  Numbers all_;
};

} // namespace ordinal
