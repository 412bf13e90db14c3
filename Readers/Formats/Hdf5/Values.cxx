#include "Formats/Hdf5/Values.h"

namespace ordinal
{

Values::Values(Source source, const Attributes& attributes, std::function<void(double)> charge)
    : source_(std::move(source)), charge_(std::move(charge)),
      // The names are those of the CF conventions for NetCDF, and of NWB.
      gaps_{attributes.number("_FillValue", missing), attributes.number("missing_value", missing)},
      scale_(attributes.number("scale_factor", attributes.number("conversion", 1))),
      offset_(attributes.number("add_offset", attributes.numbers.count("conversion") > 0
                                                  ? attributes.number("offset", 0)
                                                  : 0))
{
}

Numbers Values::read(Index first, Index step, Index count)
{
  if (all_.empty())
  {
    load();
  }
  Numbers some(count);
  for (Index k = 0; k < count; ++k)
  {
    const double value = all_[first + k * step];
    some[k] = value == gaps_.first || value == gaps_.second ? missing : value * scale_ + offset_;
  }
  return some;
}

void Values::load()
{
  const Hdf5Id set(H5Dopen2(source_.file, source_.path.c_str(), H5P_DEFAULT));
  charge_(source_.items * static_cast<double>(source_.itemBytes));
  requireRoom(source_.items, 1);
  all_ = Numbers(static_cast<Index>(source_.items));
  std::fill(all_.begin(), all_.end(), missing);
  const auto& sides = source_.sides;
  const Hdf5Id item(sides.empty()
                        ? H5Tcopy(H5T_NATIVE_DOUBLE)
                        : H5Tarray_create2(H5T_NATIVE_DOUBLE, sides.size(), sides.data()));
  const Hdf5Id record(H5Tcreate(H5T_COMPOUND, H5Tget_size(item)));
  requireHdf5(source_.member.empty() ? 0 : H5Tinsert(record, source_.member.c_str(), 0, item));
  requireHdf5(H5Dread(set, source_.member.empty() ? item : record, H5S_ALL, H5S_ALL, H5P_DEFAULT,
                      all_.data()));
}

} // namespace ordinal
