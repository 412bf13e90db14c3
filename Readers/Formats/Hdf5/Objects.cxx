#include "Formats/Hdf5/Objects.h"

#include "Formats/Cells/Encoding.h"
#include "Plain/Error.h"

#include <vector>

namespace ordinal
{
namespace
{

std::string textOf(hid_t attribute, hid_t type)
{
  constexpr std::size_t longest = 200;
  const Hdf5Id wanted(H5Tcopy(type));
  if (H5Tis_variable_str(type) > 0)
  {
    char* letters = nullptr;
    requireHdf5(H5Aread(attribute, wanted, static_cast<void*>(&letters)));
    const std::string words = letters ? letters : "";
    H5free_memory(letters);
    return words.substr(0, longest);
  }
  std::string words(longest + 1, 0);
  requireHdf5(H5Tset_size(wanted, longest));
  requireHdf5(H5Aread(attribute, wanted, words.data()));
  return words.substr(0, words.find('\0'));
}

herr_t noteName(hid_t, const char* name, const H5A_info_t*, void* names)
{
  static_cast<std::vector<std::string>*>(names)->emplace_back(name);
  return 0;
}

} // namespace

Hdf5Id::Hdf5Id(hid_t id) : id_(id)
{
  requireHdf5(id);
}

void requireHdf5(Index result)
{
  if (result < 0)
  {
    throw Error("The HDF5 file is damaged, is still being written, or needs a filter that is not "
                "installed. Use an intact copy, saved without compression or with gzip.");
  }
}

bool isNumeric(hid_t type)
{
  return H5Tget_class(type) == H5T_INTEGER || H5Tget_class(type) == H5T_FLOAT;
}

Attributes::Attributes(hid_t object)
{
  std::vector<std::string> names;
  requireHdf5(H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_INC, nullptr, noteName, &names));
  for (const std::string& name : names)
  {
    const Hdf5Id attribute(H5Aopen(object, name.c_str(), H5P_DEFAULT));
    const Hdf5Id type(H5Aget_type(attribute));
    const bool isOne = H5Sget_simple_extent_npoints(Hdf5Id(H5Aget_space(attribute))) == 1;
    if (isOne && isNumeric(type))
    {
      requireHdf5(H5Aread(attribute, H5T_NATIVE_DOUBLE, &numbers[asUtf8(name)]));
    }
    else if (isOne && H5Tget_class(type) == H5T_STRING)
    {
      texts[name] = asUtf8(textOf(attribute, type));
    }
  }
}

double Attributes::number(const std::string& name, double otherwise) const
{
  const auto found = numbers.find(name);
  return found == numbers.end() ? otherwise : found->second;
}

std::string Attributes::unit() const
{
  for (const char* name : {"units", "unit", "Units", "Unit"})
  {
    if (texts.count(name) > 0)
    {
      return texts.at(name);
    }
  }
  return {};
}

} // namespace ordinal
