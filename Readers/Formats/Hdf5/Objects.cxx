#include "Formats/Hdf5/Objects.h"

#include "Formats/Cells/Encoding.h"
#include "Formats/Hdf5/Compression.h"
#include "Formats/Table.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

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
    throw Error("The HDF5 file is damaged, or is still being written. Use an intact copy.");
  }
}

bool isNumeric(hid_t type)
{
  return H5Tget_class(type) == H5T_INTEGER || H5Tget_class(type) == H5T_FLOAT;
}

hobj_ref_t identityOf(hid_t object)
{
  hobj_ref_t reference{};
  requireHdf5(H5Rcreate(&reference, object, ".", H5R_OBJECT, -1));
  return reference;
}

bool liesElsewhere(hid_t set)
{
  const Hdf5Id layout(H5Dget_create_plist(set));
  return H5Pget_external_count(layout) > 0 || H5Pget_layout(layout) == H5D_VIRTUAL;
}

std::vector<Index> shapeOf(hid_t set)
{
  std::vector<hsize_t> sides(H5S_MAX_RANK);
  const Hdf5Id space(H5Dget_space(set));
  sides.resize(std::max(H5Sget_simple_extent_dims(space, sides.data(), nullptr), 0));
  double items = 1;
  for (const hsize_t side : sides)
  {
    items *= static_cast<double>(std::max<hsize_t>(side, 1));
  }
  constexpr double mostItems = 1e15;
  requireHdf5(items < mostItems ? 0 : -1);
  return {sides.begin(), sides.end()};
}

std::vector<std::string> stringsOf(hid_t object)
{
  const bool isSet = H5Iget_type(object) == H5I_DATASET;
  const Hdf5Id type(isSet ? H5Dget_type(object) : H5Aget_type(object));
  const Index count =
      H5Sget_simple_extent_npoints(Hdf5Id(isSet ? H5Dget_space(object) : H5Aget_space(object)));
  if (H5Tget_class(type) != H5T_STRING || count <= 0)
  {
    return {};
  }
  const std::size_t size = H5Tget_size(type);
  requireRoom(static_cast<double>(count) * static_cast<double>(size + sizeof(std::string)) / 8, 0);
  const auto read = [&](void* into)
  { isSet ? readWhole(object, type, into) : requireHdf5(H5Aread(object, type, into)); };
  std::vector<std::string> all;
  if (H5Tis_variable_str(type) > 0)
  {
    std::vector<char*> places(count);
    read(static_cast<void*>(places.data()));
    for (char* letters : places)
    {
      all.emplace_back(letters ? letters : "");
      H5free_memory(letters);
    }
    return all;
  }
  std::string letters(count * size, 0);
  read(letters.data());
  const bool isSpaced = H5Tget_strpad(type) == H5T_STR_SPACEPAD;
  for (Index k = 0; k < count; ++k)
  {
    const std::string_view one = std::string_view(letters).substr(k * size, size);
    all.emplace_back(one.substr(0, isSpaced ? one.find_last_not_of(' ') + 1 : one.find('\0')));
  }
  return all;
}

std::string bytesOf(hid_t object, const std::string& attribute)
{
  if (H5Aexists(object, attribute.c_str()) <= 0)
  {
    return {};
  }
  const auto all = stringsOf(Hdf5Id(H5Aopen(object, attribute.c_str(), H5P_DEFAULT)));
  return all.empty() ? "" : all[0];
}

Attributes::Attributes(hid_t object)
{
  constexpr Index mostNumbers = 100;
  constexpr std::size_t longest = 200;
  std::vector<std::string> names;
  requireHdf5(H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_INC, nullptr, noteName, &names));
  for (const std::string& name : names)
  {
    const Hdf5Id attribute(H5Aopen(object, name.c_str(), H5P_DEFAULT));
    const Hdf5Id type(H5Aget_type(attribute));
    const Index count = H5Sget_simple_extent_npoints(Hdf5Id(H5Aget_space(attribute)));
    if (count >= 1 && count <= mostNumbers && isNumeric(type))
    {
      List list{std::vector<double>(count), H5Tget_class(type) == H5T_INTEGER};
      requireHdf5(H5Aread(attribute, H5T_NATIVE_DOUBLE, list.values.data()));
      add(name, std::move(list));
    }
    else if (count == 1 && H5Tget_class(type) == H5T_STRING)
    {
      texts[name] = asUtf8(stringsOf(attribute)[0].substr(0, longest));
    }
  }
}

void Attributes::add(const std::string& name, List list)
{
  if (list.values.size() == 1)
  {
    numbers[asUtf8(name)] = list.values[0];
  }
  lists[name] = std::move(list);
}

double Attributes::number(const std::string& name, double otherwise) const
{
  const auto found = numbers.find(name);
  return found == numbers.end() ? otherwise : found->second;
}

Attributes::List Attributes::list(const std::string& name) const
{
  const auto found = lists.find(name);
  return found == lists.end() ? List() : found->second;
}

std::string Attributes::text(std::initializer_list<std::string> names) const
{
  for (const std::string& name : names)
  {
    if (const auto found = texts.find(name); found != texts.end())
    {
      return found->second;
    }
  }
  return {};
}

} // namespace ordinal
