#include "Formats/Hdf5/Hdf5.h"

#include "Formats/Cells/Encoding.h"
#include "Formats/Columns/Settings.h"
#include "Formats/Hdf5/Coding.h"
#include "Formats/Hdf5/Dimensions.h"
#include "Formats/Hdf5/Pandas.h"
#include "Formats/Hdf5/Ragged.h"
#include "Plain/Error.h"

#include <set>

namespace ordinal
{
namespace
{

struct Links
{
  std::vector<std::string> own;
  std::vector<std::string> external;
};

herr_t noteLink(hid_t, const char* name, const H5L_info_t* link, void* links)
{
  // PyTables hides its indices so, and MATLAB its own store.
  const std::string_view given = name;
  if (link->type != H5L_TYPE_SOFT && given.rfind("_i_", 0) != 0 && given.rfind('#', 0) != 0)
  {
    auto& found = *static_cast<Links*>(links);
    (link->type == H5L_TYPE_HARD ? found.own : found.external).emplace_back(name);
  }
  return 0;
}

/// In the order of their making where the file keeps that, as NetCDF does, and else by name.
Links linksOf(hid_t group)
{
  unsigned order = 0;
  requireHdf5(H5Pget_link_creation_order(Hdf5Id(H5Gget_create_plist(group)), &order));
  Links links;
  requireHdf5(H5Literate(group, order == 0 ? H5_INDEX_NAME : H5_INDEX_CRT_ORDER, H5_ITER_INC,
                         nullptr, noteLink, &links));
  return links;
}

/// Of an array of the shape `whole`, of which only a corner of the shape `stored` has values.
Numbers padded(Span<const double> values, const std::vector<Index>& stored,
               const std::vector<Index>& whole, Index first, Index step, Index count)
{
  requireRoom(static_cast<double>(count), 1);
  Numbers some(count);
  for (Index k = 0; k < count; ++k)
  {
    Index rest = first + k * step;
    Index place = 0;
    Index stride = 1;
    bool isStored = true;
    for (std::size_t axis = whole.size(); axis-- > 0; rest /= whole[axis], stride *= stored[axis])
    {
      isStored &= rest % whole[axis] < stored[axis];
      place += isStored ? rest % whole[axis] * stride : 0;
    }
    some[k] = isStored ? values[place] : missing;
  }
  return some;
}

/// Enters the objects of a file in a catalogue.
class Walk
{
public:
  Walk(hid_t file, Index bytes, const ReadOptions& options, Hdf5Style style)
      : source_{file, static_cast<double>(bytes)}, dimensions_(file), options_(options),
        isMatlabs_(style == Hdf5Style::Matlab)
  {
  }

  /// `isAlone` is whether nothing stands beside the group, or beside those around it.
  void addGroup(hid_t group, const std::string& path, Catalogue::Scope scope, int depth,
                bool isAlone);

  /// Says which values of the table's series were made gaps.
  void reportGaps(Table& table) const;

  Catalogue catalogue;
  Ragged ragged;

private:
  void addSettings(const Attributes& attributes, Catalogue::Scope scope);
  void addSet(hid_t set, const std::string& path, Catalogue::Scope scope);
  void addMembers(hid_t set, const std::string& path, const Attributes& attributes,
                  Catalogue::Scope scope);

  Hdf5Source source_;
  Dimensions dimensions_;
  const ReadOptions& options_;
  bool isMatlabs_;
  std::set<hobj_ref_t> seen_; ///< Groups, which links may join in a ring.

  /// Of each series that was read, by its array and its first place in that.
  std::map<std::pair<std::string, Index>, Coding::Gaps> gaps_;
};

/// MATLAB also stores text, objects and the sides of an empty array as integers.
bool isMatlabArray(const Attributes& attributes)
{
  const std::string kind = attributes.text({"MATLAB_class"});
  return attributes.numbers.count("MATLAB_empty") == 0 &&
         (kind == "double" || kind == "single" || kind.rfind("int", 0) == 0 ||
          kind.rfind("uint", 0) == 0);
}

/// The CF conventions describe a flag so, and xarray a true or false value.
bool isFlag(const Attributes& attributes)
{
  return attributes.lists.count("flag_values") > 0 || attributes.lists.count("flag_masks") > 0 ||
         attributes.texts.count("flag_meanings") > 0 || attributes.text({"dtype"}) == "bool";
}

void Walk::addSettings(const Attributes& attributes, Catalogue::Scope scope)
{
  for (const auto& [name, value] : attributes.numbers)
  {
    catalogue.addSetting(scope, name, value,
                         name[0] == 'X'              ? attributes.text({"XUnits"})
                         : name.rfind("wf_", 0) == 0 ? attributes.text({"wf_xunit_string"})
                                                     : "");
  }
}

void Walk::addGroup(hid_t group, const std::string& path, Catalogue::Scope scope, int depth,
                    bool isAlone)
{
  constexpr int deepest = 32;
  if (depth > deepest || !seen_.insert(identityOf(group)).second)
  {
    return;
  }
  const Attributes attributes(group);
  addSettings(attributes, scope);
  const bool isFrame = isPandas(attributes);
  if (isFrame)
  {
    addPandas(source_, group, path, isAlone, catalogue, scope);
  }
  const Links links = linksOf(group);
  for (const std::string& name : links.external)
  {
    catalogue.leaveOut(asUtf8(path + name), "lies in another file");
  }
  for (const std::string& name : links.own)
  {
    const Hdf5Id object(H5Oopen(group, name.c_str(), H5P_DEFAULT));
    // pandas keeps the names of a frame's categories in "meta".
    if (H5Iget_type(object) == H5I_GROUP && !(isFrame && name == "meta"))
    {
      addGroup(object, path + name + '/', catalogue.open(scope), depth + 1,
               isAlone && links.own.size() == 1);
    }
    else if (H5Iget_type(object) == H5I_DATASET && !isFrame)
    {
      addSet(object, path + name, scope);
    }
  }
}

void Walk::addSet(hid_t set, const std::string& path, Catalogue::Scope scope)
{
  if (liesElsewhere(set))
  {
    catalogue.leaveOut(asUtf8(path), "lies in another file");
    return;
  }
  const Index items = H5Sget_simple_extent_npoints(Hdf5Id(H5Dget_space(set)));
  // NetCDF writes a data set with no values for each dimension.
  if (H5Dget_storage_size(set) == 0 || items == 0)
  {
    return;
  }
  const H5T_class_t kind = H5Tget_class(Hdf5Id(H5Dget_type(set)));
  const Attributes attributes(set);
  if (isMatlabs_ && !isMatlabArray(attributes))
  {
    if (kind == H5T_REFERENCE)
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
  const auto isRate = [](const auto& setting) { return statesStep(setting.first); };
  if (items > 1 && (kind == H5T_COMPOUND ||
                    std::any_of(attributes.numbers.begin(), attributes.numbers.end(), isRate)))
  {
    scope = catalogue.open(scope);
    addSettings(attributes, scope);
  }
  addMembers(set, path, attributes, scope);
}

void Walk::addMembers(hid_t set, const std::string& path, const Attributes& attributes,
                      Catalogue::Scope scope)
{
  const auto data = std::make_shared<DataSet>(source_, set, path);
  ragged.note(set, attributes, data);
  const std::string last = path.substr(path.rfind('/') + 1);
  const Dimensions::Axes axes = dimensions_.of(set, last);
  const auto nameOf = [&](const std::string& member)
  {
    std::string name = asUtf8(path) + (member.empty() ? "" : "." + member);
    std::replace(name.begin(), name.end(), '/', isMatlabs_ ? '.' : '/');
    return name;
  };
  for (const auto& [member, what] : data->others)
  {
    // Most files have some text, which matters only where it has an item for each sample.
    const Index samples = data->shape.empty() ? 1 : data->shape[0];
    catalogue.leaveOut(nameOf(member), what, what == "is complex" ? 0 : samples);
  }
  for (std::size_t k = 0; k < data->members.size(); ++k)
  {
    const DataSet::Member& member = data->members[k];
    const bool isWhole = member.name.empty();
    Catalogue::Array array{nameOf(member.name), isWhole ? asUtf8(last) : member.label,
                           isWhole ? attributes.unit() : "", member.shape};
    std::copy(axes.shape.begin(), axes.shape.end(), array.shape.begin());
    const Coding coding = options_.applyAttributes
                              ? Coding(attributes, StoredType::of(member.type),
                                       isWhole && isNetCdfVariable(set, attributes))
                              : Coding();
    array.read = [this, data, k, coding, name = array.name,
                  whole = array.shape](Index first, Index step, Index count)
    {
      const std::vector<Index>& stored = data->members[k].shape;
      Numbers some = stored == whole ? strided(data->values(k), first, step, count)
                                     : padded(data->values(k), stored, whole, first, step, count);
      gaps_[{name, first}] = coding.decode(some);
      return some;
    };
    array.isMatlabs = array.isByColumn = isMatlabs_;
    std::reverse(array.shape.begin(), isMatlabs_ ? array.shape.end() : array.shape.begin());
    array.timeAxis = axes.time;
    array.isProfile = axes.isProfile;
    array.isAncillary = member.isCode || axes.isAncillary || isFlag(attributes);
    catalogue.add(scope, std::move(array), isWhole ? options_.samplesAlong : SamplesAlong::Columns);
  }
}

void Walk::reportGaps(Table& table) const
{
  Coding::Gaps all;
  std::string invalid;
  for (const auto& [series, gaps] : gaps_)
  {
    all = {all.marked + gaps.marked, all.invalid + gaps.invalid};
    invalid = invalid.empty() && gaps.invalid > 0 ? series.first : invalid;
  }
  if (all.marked > 0)
  {
    table.detected.push_back(text("Gaps for values that the file marks as missing: ", all.marked));
  }
  if (all.invalid > 0)
  {
    table.warnings.push_back(text("Values outside the valid range that the file gives, as in \"",
                                  invalid, "\", were read as gaps: ", all.invalid,
                                  ". Turn off ApplyAttributes to read the numbers as stored."));
  }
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
  Walk walk(file, bytes, options, style);
  walk.addGroup(Hdf5Id(H5Gopen2(file, "/", H5P_DEFAULT)), {}, Catalogue::top, 0, true);
  Table table;
  table.detected.emplace_back(style == Hdf5Style::Matlab ? "MATLAB file" : "HDF5 file");
  walk.catalogue.read(options.group, table);
  walk.reportGaps(table);
  walk.ragged.part(table);
  return table;
}

} // namespace ordinal
