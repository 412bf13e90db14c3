#pragma once

#include "Formats/Hdf5/Objects.h"
#include "Plain/Statistics.h"

namespace ordinal
{

/// That of a stored number.
struct StoredType
{
  std::size_t bytes;
  bool isWhole;
  bool isSigned;

  static StoredType of(hid_t type);
};

/// What the attributes of a data set make of its stored numbers: the conventions of the NetCDF
/// User's Guide (its appendix on attributes), and NWB's conversion and offset.
class Coding
{
public:
  /// Leaves every number as it is.
  Coding() = default;

  /// Only a NetCDF variable has a fill value without saying so.
  Coding(const Attributes& attributes, StoredType type, bool isNetCdf);

  /// How many of the values were made gaps.
  struct Gaps
  {
    Index marked = 0;
    Index invalid = 0; ///< Outside the valid range, and not marked as missing.
  };

  Gaps decode(Span<double> values) const;

private:
  double unwrapped(double stored) const { return stored < 0 ? stored + wrap_ : stored; }

  double wrap_ = 0; ///< Added to a negative integer that stands for an unsigned one.
  std::vector<double> marks_;
  Extremes valid_{-HUGE_VAL, HUGE_VAL};
  bool isValidOnceScaled_ = false;
  double scale_ = 1;
  double offset_ = 0;
};

/// Whether NetCDF's library wrote a data set.
bool isNetCdfVariable(hid_t set, const Attributes& attributes);

} // namespace ordinal
