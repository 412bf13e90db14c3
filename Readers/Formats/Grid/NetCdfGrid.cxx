#include "Formats/Grid/NetCdfGrid.h"

#include "Formats/Grid/Calendar.h"
#include "Formats/Hdf5/Coding.h"
#include "Plain/Error.h"
#include "Plain/Memory.h"
#include "Plain/TimeUnits.h"

#include <netcdf.h>

#include <filesystem>
#include <numeric>

namespace ordinal
{
namespace
{

/// An open file, and what its header says.
class NetCdfFile
{
public:
  explicit NetCdfFile(const std::string& path) : path_(path)
  {
    // The library would fetch a path that looks like an address.
    require(nc_open(std::filesystem::absolute(path).lexically_normal().c_str(), NC_NOWRITE, &id_));
  }
  ~NetCdfFile() { nc_close(id_); }
  NetCdfFile(const NetCdfFile&) = delete;
  void operator=(const NetCdfFile&) = delete;

  struct Entry
  {
    int id = -1;
    std::string name;
    nc_type type = NC_NAT;
    std::vector<int> dimensions;
  };

  std::vector<Entry> entries() const;
  Entry entry(const std::string& name) const; ///< With an id of -1 if there is none.
  std::string nameOf(int dimension) const;
  std::size_t lengthOf(int dimension) const;
  std::vector<std::size_t> shapeOf(const Entry& entry) const; ///< Without its first dimension.
  Attributes attributesOf(const Entry& entry) const;
  bool isTime(int dimension) const;

  /// The values along a dimension, or their numbers if it has none.
  std::vector<double> coordinatesOf(int dimension) const;

  void read(const Entry& entry, std::size_t record, bool applyAttributes,
            Span<double> values) const;

private:
  Entry entry(int id) const;
  void require(int status) const
  {
    if (status != NC_NOERR)
    {
      throw Error("\"", path_, "\" cannot be read: ", nc_strerror(status), ". Use an intact copy.");
    }
  }

  std::string path_;
  int id_ = -1;
};

bool isNumber(nc_type type)
{
  return type >= NC_BYTE && type <= NC_UINT64 && type != NC_CHAR;
}

StoredType storedTypeOf(nc_type type)
{
  constexpr std::array<std::size_t, NC_UINT64 + 1> bytes{0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
  return {bytes.at(type), type != NC_FLOAT && type != NC_DOUBLE,
          type < NC_UBYTE || type == NC_INT64};
}

NetCdfFile::Entry NetCdfFile::entry(int id) const
{
  std::array<char, NC_MAX_NAME + 1> name{};
  Entry found{id, "", NC_NAT, {}};
  int rank = 0;
  require(nc_inq_var(id_, id, name.data(), &found.type, &rank, nullptr, nullptr));
  found.name = name.data();
  found.dimensions.resize(rank);
  require(nc_inq_vardimid(id_, id, found.dimensions.data()));
  return found;
}

NetCdfFile::Entry NetCdfFile::entry(const std::string& name) const
{
  int id = -1;
  return nc_inq_varid(id_, name.c_str(), &id) == NC_NOERR ? entry(id) : Entry();
}

std::vector<NetCdfFile::Entry> NetCdfFile::entries() const
{
  int count = 0;
  require(nc_inq_nvars(id_, &count));
  std::vector<Entry> all(count);
  for (int id = 0; id < count; ++id)
  {
    all[id] = entry(id);
  }
  return all;
}

std::string NetCdfFile::nameOf(int dimension) const
{
  std::array<char, NC_MAX_NAME + 1> name{};
  require(nc_inq_dimname(id_, dimension, name.data()));
  return name.data();
}

std::size_t NetCdfFile::lengthOf(int dimension) const
{
  std::size_t length = 0;
  require(nc_inq_dimlen(id_, dimension, &length));
  return length;
}

std::vector<std::size_t> NetCdfFile::shapeOf(const Entry& entry) const
{
  std::vector<std::size_t> shape;
  for (std::size_t k = 1; k < entry.dimensions.size(); ++k)
  {
    shape.push_back(lengthOf(entry.dimensions[k]));
  }
  return shape;
}

Attributes NetCdfFile::attributesOf(const Entry& entry) const
{
  constexpr std::size_t longest = 200;
  Attributes attributes;
  int count = 0;
  require(entry.id < 0 ? NC_NOERR : nc_inq_varnatts(id_, entry.id, &count));
  for (int k = 0; k < count; ++k)
  {
    std::array<char, NC_MAX_NAME + 1> name{};
    nc_type type = NC_NAT;
    std::size_t length = 0;
    require(nc_inq_attname(id_, entry.id, k, name.data()));
    require(nc_inq_att(id_, entry.id, name.data(), &type, &length));
    if (isNumber(type) && length >= 1 && length <= longest)
    {
      std::vector<double> values(length);
      require(nc_get_att_double(id_, entry.id, name.data(), values.data()));
      attributes.add(name.data(), {values, storedTypeOf(type).isWhole});
    }
    else if (type == NC_CHAR && length <= longest)
    {
      std::array<char, longest + 1> letters{};
      require(nc_get_att_text(id_, entry.id, name.data(), letters.data()));
      attributes.texts[name.data()] = letters.data();
    }
    else if (char* letters = nullptr; type == NC_STRING && length == 1)
    {
      require(nc_get_att_string(id_, entry.id, name.data(), &letters));
      attributes.texts[name.data()] = letters ? letters : "";
      nc_free_string(1, &letters);
    }
  }
  return attributes;
}

bool NetCdfFile::isTime(int dimension) const
{
  int unlimited = -1;
  require(nc_inq_unlimdim(id_, &unlimited));
  const std::string name = lowerCase(nameOf(dimension));
  const Attributes attributes = attributesOf(entry(nameOf(dimension)));
  return dimension == unlimited || name == "t" || name.find("time") != name.npos ||
         attributes.text({"axis"}) == "T" || attributes.unit().find(" since ") != name.npos;
}

std::vector<double> NetCdfFile::coordinatesOf(int dimension) const
{
  requireMemory(8.0 * static_cast<double>(lengthOf(dimension)), "A dimension",
                "Use an intact copy.");
  std::vector<double> values(lengthOf(dimension));
  std::iota(values.begin(), values.end(), 0);
  if (const Entry own = entry(nameOf(dimension));
      own.dimensions == std::vector{dimension} && isNumber(own.type) && !values.empty())
  {
    require(nc_get_var_double(id_, own.id, values.data()));
    Coding(attributesOf(own), storedTypeOf(own.type), true).decode(values);
  }
  return values;
}

void NetCdfFile::read(const Entry& entry, std::size_t record, bool applyAttributes,
                      Span<double> values) const
{
  std::vector<std::size_t> count = shapeOf(entry);
  count.insert(count.begin(), 1);
  std::vector<std::size_t> start(count.size());
  start[0] = record;
  require(nc_get_vara_double(id_, entry.id, start.data(), count.data(), values.data()));
  if (applyAttributes)
  {
    Coding(attributesOf(entry), storedTypeOf(entry.type), true).decode(values);
  }
}

/// The points of a variable that has a time and two or three directions in space; otherwise 0. The
/// two bounds of a cell are no direction.
double gridSizeOf(const NetCdfFile& file, const NetCdfFile::Entry& entry)
{
  const std::vector<std::size_t> shape = file.shapeOf(entry);
  const auto longerThan = [&](std::size_t least) {
    return std::count_if(shape.begin(), shape.end(), [&](std::size_t one) { return one > least; });
  };
  return isNumber(entry.type) && longerThan(3) > 1 && longerThan(1) <= 3 &&
                 file.isTime(entry.dimensions[0])
             ? std::accumulate(shape.begin(), shape.end(), 1.0, std::multiplies<double>())
             : 0;
}

/// How much of an axis each of its points stands for. That of a latitude is the area of its band.
std::vector<double> widthsAlong(const std::vector<double>& x, bool isLatitude)
{
  const auto edgeAt = [&](std::size_t k)
  {
    const double edge = k == 0          ? 1.5 * x[0] - 0.5 * x[1]
                        : k == x.size() ? 1.5 * x[k - 1] - 0.5 * x[k - 2]
                                        : (x[k - 1] + x[k]) / 2;
    return isLatitude ? std::sin(std::clamp(edge, -90.0, 90.0) * M_PI / 180) : edge;
  };
  std::vector<double> widths(x.size(), 1);
  for (std::size_t k = 0; x.size() > 1 && k < x.size(); ++k)
  {
    widths[k] = std::abs(edgeAt(k + 1) - edgeAt(k));
  }
  return widths;
}

bool isLatitude(const NetCdfFile& file, int dimension)
{
  const Attributes attributes = file.attributesOf(file.entry(file.nameOf(dimension)));
  const std::string unit = lowerCase(attributes.unit());
  const std::string name = lowerCase(attributes.text({"standard_name"}) + file.nameOf(dimension));
  return unit.rfind("degree", 0) == 0 &&
         (unit.find("north") != unit.npos || unit.back() == 'n' || name.rfind("lat", 0) == 0);
}

} // namespace

NetCdfGrid::NetCdfGrid(std::vector<std::string> paths, const std::string& wanted)
    : paths_(std::move(paths))
{
  if (paths_.empty())
  {
    throw Error("There is no file. Set FileNames.");
  }
  const NetCdfFile first(paths_[0]);
  NetCdfFile::Entry largest;
  double size = 0;
  for (const NetCdfFile::Entry& entry : first.entries())
  {
    if (const double own = gridSizeOf(first, entry);
        own > size && (wanted.empty() || entry.name == wanted))
    {
      largest = entry;
      size = own;
    }
  }
  if (size == 0)
  {
    throw Error("\"", paths_[0], "\" has no variable ", wanted.empty() ? "" : '"' + wanted + "\" ",
                "with a time and two or three directions in space. Read a series with the Time "
                "Series Reader.");
  }
  requireMemory(24 * size, "The grid", "Cut a part out of the file.");
  shape_ = first.shapeOf(largest);
  for (const NetCdfFile::Entry& entry : first.entries())
  {
    if (entry.dimensions == largest.dimensions && isNumber(entry.type))
    {
      variables.push_back(
          {entry.name, entry.type == NC_FLOAT || storedTypeOf(entry.type).bytes <= 2});
    }
  }
  axes.fill({0});
  std::array<std::vector<double>, 3> widths{{{1}, {1}, {1}}};
  bool hasLatitude = false;
  for (std::size_t k = shape_.size(), axis = 0; k > 0; --k)
  {
    if (const int dimension = largest.dimensions[k]; shape_[k - 1] > 1)
    {
      hasLatitude = hasLatitude || isLatitude(first, dimension);
      axes.at(axis) = first.coordinatesOf(dimension);
      widths.at(axis) = widthsAlong(axes[axis], isLatitude(first, dimension));
      ++axis;
    }
  }
  for (Index k = 0; hasLatitude && k < points(); ++k)
  {
    const std::size_t row = k / axes[0].size();
    weights.push_back(widths[0][k % axes[0].size()] * widths[1][row % axes[1].size()] *
                      widths[2][row / axes[1].size()]);
  }

  std::map<double, Step> all;
  std::optional<Calendar> common;
  for (std::size_t k = 0; k < paths_.size(); ++k)
  {
    const NetCdfFile file(paths_[k]);
    const NetCdfFile::Entry own = file.entry(largest.name);
    if (own.id < 0 || file.shapeOf(own) != shape_)
    {
      throw Error("\"", paths_[k], "\" does not have \"", largest.name, "\" on the grid of \"",
                  paths_[0], "\". Give the files of one run.");
    }
    const NetCdfFile::Entry clock = file.entry(file.nameOf(own.dimensions[0]));
    const Attributes attributes = file.attributesOf(clock);
    const Calendar calendar(attributes.unit(), attributes.text({"calendar"}));
    const std::vector<double> counts = file.coordinatesOf(own.dimensions[0]);
    const auto before = static_cast<double>(clock.id < 0 ? all.size() : 0);
    const std::size_t known = all.size();
    for (std::size_t record = 0; record < counts.size(); ++record)
    {
      const double time =
          (common ? *common : common.emplace(calendar)).timeOf(counts[record], calendar);
      // A restart repeats a step or a few, and its own are the ones that were gone on from.
      if (isFinite(time))
      {
        all[before + time] = {k, record};
      }
    }
    if (2 * (all.size() - known) < counts.size())
    {
      throw Error("The times of \"", paths_[k],
                  "\" repeat earlier ones, or are missing. Give the files of one run, each with "
                  "its own origin in the units of its time.");
    }
  }
  for (const auto& [time, step] : all)
  {
    times.push_back(time);
    steps_.push_back(step);
  }
}

Index NetCdfGrid::points() const
{
  return static_cast<Index>(axes[0].size() * axes[1].size() * axes[2].size());
}

void NetCdfGrid::read(const std::string& name, std::size_t step, bool applyAttributes,
                      Span<double> values) const
{
  const NetCdfFile file(paths_[steps_.at(step).file]);
  const NetCdfFile::Entry entry = file.entry(name);
  if (entry.id < 0 || !isNumber(entry.type) || file.shapeOf(entry) != shape_)
  {
    std::fill(values.begin(), values.end(), missing);
    return;
  }
  file.read(entry, steps_[step].record, applyAttributes, values);
}

} // namespace ordinal
