#include "Formats/Hdf5/Coding.h"

#include "Plain/TimeUnits.h"

namespace ordinal
{
namespace
{

/// What NetCDF writes where no value was given. Bytes have too few values to spare one.
double defaultFillOf(StoredType type)
{
  const double values = std::ldexp(1, 8 * static_cast<int>(std::min<std::size_t>(type.bytes, 8)));
  return !type.isWhole     ? 0x1.ep122 // About 9.97e36.
         : type.bytes == 1 ? missing
         : type.isSigned   ? 1 - values / 2
                           : values - 1;
}

} // namespace

StoredType StoredType::of(hid_t type)
{
  const bool isWhole = H5Tget_class(type) == H5T_INTEGER;
  return {H5Tget_size(type), isWhole, !isWhole || H5Tget_sign(type) != H5T_SGN_NONE};
}

bool isNetCdfVariable(hid_t set, const Attributes& attributes)
{
  if (attributes.lists.count("_Netcdf4Coordinates") > 0 ||
      attributes.lists.count("_Netcdf4Dimid") > 0 ||
      H5Aexists_by_name(set, "/", "_NCProperties", H5P_DEFAULT) > 0)
  {
    return true;
  }
  // Early versions leave no mark but the fill value itself.
  const Hdf5Id type(H5Dget_type(set));
  double fill = 0;
  return isNumeric(type) && H5Aexists(set, "DIMENSION_LIST") > 0 &&
         H5Pget_fill_value(Hdf5Id(H5Dget_create_plist(set)), H5T_NATIVE_DOUBLE, &fill) >= 0 &&
         fill == defaultFillOf(StoredType::of(type));
}

Coding::Coding(const Attributes& attributes, StoredType type, bool isNetCdf)
    : marks_(attributes.list("missing_value").values),
      scale_(attributes.number("scale_factor", attributes.number("conversion", 1))),
      offset_(attributes.number("add_offset", attributes.numbers.count("conversion") > 0
                                                  ? attributes.number("offset", 0)
                                                  : 0))
{
  const bool isWhole = type.isWhole;
  const std::size_t bytes = type.bytes;
  const std::vector<double> range = attributes.list("valid_range").values;
  valid_ = range.size() == 2 ? Extremes{range[0], range[1]}
                             : Extremes{attributes.number("valid_min", -HUGE_VAL),
                                        attributes.number("valid_max", HUGE_VAL)};
  // The guide asks for limits of the packed type. Those who give real ones mean the real values.
  for (const char* limit : {"valid_range", "valid_min", "valid_max"})
  {
    isValidOnceScaled_ |= isWhole && attributes.lists.count(limit) > 0 &&
                          !attributes.list(limit).isWhole && (scale_ != 1 || offset_ != 0);
  }
  const bool exceedsByte = bytes == 1 && !isValidOnceScaled_ && valid_.low >= 0 &&
                           valid_.high > 127 && valid_.high < 256;
  if (isWhole && type.isSigned && bytes <= 8 &&
      (lowerCase(attributes.text({"_Unsigned"})) == "true" || exceedsByte))
  {
    wrap_ = std::ldexp(1, 8 * static_cast<int>(bytes));
  }
  // The default fill of a signed type lies in the middle of the unsigned values.
  marks_.push_back(
      attributes.number("_FillValue", isNetCdf && wrap_ == 0 ? defaultFillOf(type) : missing));
  const auto asStored = [&](double value)
  {
    return !isWhole && bytes == sizeof(float) && std::abs(value) < 3.4e38
               ? static_cast<float>(value)
               : unwrapped(value);
  };
  std::transform(marks_.begin(), marks_.end(), marks_.begin(), asStored);
  valid_ = isValidOnceScaled_ ? valid_ : Extremes{asStored(valid_.low), asStored(valid_.high)};
}

Coding::Gaps Coding::decode(Span<double> values) const
{
  Gaps gaps;
  for (double& value : values)
  {
    const double stored = unwrapped(value);
    value = stored * scale_ + offset_;
    const double judged = isValidOnceScaled_ ? value : stored;
    const bool isMarked = std::find(marks_.begin(), marks_.end(), stored) != marks_.end();
    if (isMarked || judged < valid_.low || judged > valid_.high)
    {
      ++(isMarked ? gaps.marked : gaps.invalid);
      value = missing;
    }
  }
  return gaps;
}

} // namespace ordinal
