#include "Formats/Hdf5/Hdf5.h"

#include "Formats/Archives/Unpacked.h"
#include "Formats/Cells/Encoding.h"
#include "Formats/Columns/Catalogue.h"
#include "Formats/Columns/Settings.h"
#include "Formats/Hdf5/Values.h"
#include "Plain/Error.h"

#include <set>

namespace ordinal
{
namespace
{

herr_t noteLink(hid_t, const char* name, const H5L_info_t* link, void* names)
{
  // PyTables hides its indices so, and MATLAB its own store.
  const std::string_view given = name;
  if (link->type == H5L_TYPE_HARD && given.rfind("_i_", 0) != 0 && given.rfind('#', 0) != 0)
  {
    static_cast<std::vector<std::string>*>(names)->emplace_back(name);
  }
  return 0;
}

/// Enters the objects of a file in a catalogue.
class Walk
{
public:
  Walk(hid_t file, Index bytes, SamplesAlong along, Hdf5Style style)
      : file_(file), bytes_(bytes), along_(along), isMatlabs_(style == Hdf5Style::Matlab)
  {
  }

  void addGroup(hid_t group, const std::string& path, Catalogue::Scope scope, int depth);

  Catalogue catalogue;

private:
  void addSettings(const Attributes& attributes, Catalogue::Scope scope);
  void addSet(hid_t set, const std::string& path, Catalogue::Scope scope);
  void addRecords(hid_t type, const Values::Source& records, const std::vector<Index>& shape,
                  const Attributes& attributes, Catalogue::Scope scope);
  void addArray(Values::Source source, std::vector<Index> shape, const Attributes& attributes,
                Catalogue::Scope scope);

  hid_t file_;
  Index bytes_;
  SamplesAlong along_;
  bool isMatlabs_;
  double unpacked_ = 0;
  std::set<std::string> seen_; ///< Groups, which links may join in a ring.
};

/// MATLAB also stores text, objects and the sides of an empty array as integers.
bool isMatlabArray(const Attributes& attributes)
{
  const auto found = attributes.texts.find("MATLAB_class");
  const std::string kind = found == attributes.texts.end() ? "" : found->second;
  return attributes.numbers.count("MATLAB_empty") == 0 &&
         (kind == "double" || kind == "single" || kind.rfind("int", 0) == 0 ||
          kind.rfind("uint", 0) == 0);
}

/// The same for every path that leads to an object.
std::string identityOf(hid_t object)
{
  hobj_ref_t reference{};
  requireHdf5(H5Rcreate(&reference, object, ".", H5R_OBJECT, -1));
  return text(reference);
}

void Walk::addSettings(const Attributes& attributes, Catalogue::Scope scope)
{
  const auto given = attributes.texts.find("XUnits");
  const std::string unit = given == attributes.texts.end() ? "" : given->second;
  for (const auto& [name, value] : attributes.numbers)
  {
    catalogue.addSetting(scope, name, value, name[0] == 'X' ? unit : "");
  }
}

void Walk::addGroup(hid_t group, const std::string& path, Catalogue::Scope scope, int depth)
{
  constexpr int deepest = 32;
  if (depth > deepest || !seen_.insert(identityOf(group)).second)
  {
    return;
  }
  addSettings(Attributes(group), scope);
  std::vector<std::string> names;
  requireHdf5(H5Literate(group, H5_INDEX_NAME, H5_ITER_INC, nullptr, noteLink, &names));
  for (const std::string& name : names)
  {
    const Hdf5Id object(H5Oopen(group, name.c_str(), H5P_DEFAULT));
    if (H5Iget_type(object) == H5I_GROUP)
    {
      addGroup(object, path + name + '/', catalogue.open(scope), depth + 1);
    }
    else if (H5Iget_type(object) == H5I_DATASET)
    {
      addSet(object, path + name, scope);
    }
  }
}

void Walk::addSet(hid_t set, const std::string& path, Catalogue::Scope scope)
{
  const Hdf5Id layout(H5Dget_create_plist(set));
  if (H5Pget_external_count(layout) > 0 || H5Pget_layout(layout) == H5D_VIRTUAL)
  {
    catalogue.leaveOut(asUtf8(path), "lies in another file");
    return;
  }
  const Hdf5Id type(H5Dget_type(set));
  const Hdf5Id space(H5Dget_space(set));
  std::vector<hsize_t> sides(H5S_MAX_RANK);
  sides.resize(std::max(H5Sget_simple_extent_dims(space, sides.data(), nullptr), 0));
  double items = 1;
  std::for_each(sides.begin(), sides.end(),
                [&](hsize_t side) { items *= static_cast<double>(side); });
  // NetCDF writes a data set with no values for each dimension.
  if (H5Dget_storage_size(set) == 0 || items == 0)
  {
    return;
  }
  constexpr double mostItems = 1e15;
  requireHdf5(items < mostItems ? 0 : -1);
  const std::vector<Index> shape(sides.begin(), sides.end());
  const Attributes attributes(set);
  if (isMatlabs_ && !isMatlabArray(attributes))
  {
    if (H5Tget_class(type) == H5T_REFERENCE)
    {
      catalogue.leaveOut(asUtf8(path), "is a cell");
    }
    return;
  }
  if (items == 1 && attributes.numbers.count("rate") > 0)
  {
    // NWB gives the rate of a series to the scalar starting_time beside it.
    catalogue.addSetting(scope, "sample rate", attributes.number("rate", 0), "Hz");
  }
  // A data set is a scope of its own only if it has a rate, since it may be the time of the others.
  const bool isRecords = H5Tget_class(type) == H5T_COMPOUND;
  const auto isRate = [](const auto& setting) { return statesStep(setting.first); };
  if (items > 1 &&
      (isRecords || std::any_of(attributes.numbers.begin(), attributes.numbers.end(), isRate)))
  {
    scope = catalogue.open(scope);
    addSettings(attributes, scope);
  }
  if (isNumeric(type))
  {
    addArray({file_, path, items, H5Tget_size(type)}, shape, attributes, scope);
  }
  else if (isRecords)
  {
    addRecords(type, {file_, path, items, 0}, shape, attributes, scope);
  }
}

void Walk::addRecords(hid_t type, const Values::Source& records, const std::vector<Index>& shape,
                      const Attributes& attributes, Catalogue::Scope scope)
{
  std::vector<std::string> members;
  for (int k = 0; k < H5Tget_nmembers(type); ++k)
  {
    char* name = H5Tget_member_name(type, k);
    members.emplace_back(name ? name : "");
    H5free_memory(name);
  }
  if (members == std::vector<std::string>{"r", "i"} ||
      members == std::vector<std::string>{"real", "imag"})
  {
    catalogue.leaveOut(asUtf8(records.path), "is complex");
    return;
  }
  for (std::size_t k = 0; k < members.size(); ++k)
  {
    const Hdf5Id member(H5Tget_member_type(type, k));
    const bool isArray = H5Tget_class(member) == H5T_ARRAY;
    const Hdf5Id item(isArray ? H5Tget_super(member) : H5Tcopy(member));
    Values::Source source{file_, records.path, records.items, H5Tget_size(item), members[k], {}};
    std::vector<Index> whole = shape;
    if (isArray)
    {
      source.sides.resize(H5S_MAX_RANK);
      source.sides.resize(std::max(H5Tget_array_dims2(member, source.sides.data()), 0));
    }
    for (const hsize_t side : source.sides)
    {
      source.items *= static_cast<double>(side);
      whole.push_back(static_cast<Index>(side));
    }
    if (isNumeric(item))
    {
      addArray(std::move(source), whole, attributes, scope);
    }
  }
}

void Walk::addArray(Values::Source source, std::vector<Index> shape, const Attributes& attributes,
                    Catalogue::Scope scope)
{
  const bool isMember = !source.member.empty();
  std::string name = asUtf8(source.path + (isMember ? "." + source.member : ""));
  if (isMatlabs_)
  {
    std::replace(name.begin(), name.end(), '/', '.');
    std::reverse(shape.begin(), shape.end());
  }
  const std::string label =
      asUtf8(isMember ? source.member : source.path.substr(source.path.rfind('/') + 1));
  const auto charge = [this](double bytes)
  { requireUnpackable(unpacked_ += bytes, static_cast<double>(bytes_)); };
  const auto values = std::make_shared<Values>(std::move(source), attributes, charge);
  const auto read = [values](Index first, Index step, Index count)
  { return values->read(first, step, count); };
  catalogue.add(
      scope, {name, label, isMember ? "" : attributes.unit(), std::move(shape), isMatlabs_, read},
      isMember ? SamplesAlong::Columns : along_);
}

herr_t findUnlisted(hid_t top, const char* name, const H5L_info_t* link, void*)
{
  H5G_info_t group;
  return link->type == H5L_TYPE_HARD && name[0] != '#' &&
                 H5Gget_info_by_name(top, name, &group, H5P_DEFAULT) >= 0 && group.nlinks > 1 &&
                 H5Aexists_by_name(top, name, "MATLAB_fields", H5P_DEFAULT) == 0 &&
                 H5Aexists_by_name(top, name, "MATLAB_sparse", H5P_DEFAULT) == 0
             ? 1
             : 0;
}

} // namespace

bool hasUnlistedFields(const std::string& path)
{
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  const Hdf5Id file(H5Fopen(path.c_str(), H5F_ACC_RDONLY, H5P_DEFAULT));
  return H5Lvisit(file, H5_INDEX_NAME, H5_ITER_NATIVE, findUnlisted, nullptr) > 0;
}

Table readHdf5(const std::string& path, Index bytes, const ReadOptions& options, Hdf5Style style)
{
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  const Hdf5Id file(H5Fopen(path.c_str(), H5F_ACC_RDONLY, H5P_DEFAULT));
  Walk walk(file, bytes, options.samplesAlong, style);
  walk.addGroup(Hdf5Id(H5Gopen2(file, "/", H5P_DEFAULT)), {}, Catalogue::top, 0);
  Table table;
  table.detected.emplace_back(style == Hdf5Style::Matlab ? "MATLAB file" : "HDF5 file");
  walk.catalogue.read(options.group, table);
  return table;
}

} // namespace ordinal
