#pragma once

#include "Plain/Span.h"

#include <hdf5.h>
#include <map>
#include <string>
#include <vector>

namespace ordinal
{

/// An open HDF5 object of any kind.
class Hdf5Id
{
public:
  /// Throws when `id` is the library's sign of failure.
  explicit Hdf5Id(hid_t id);
  Hdf5Id(const Hdf5Id& other) : id_(other.id_) { H5Iinc_ref(id_); }
  ~Hdf5Id() { H5Idec_ref(id_); }
  void operator=(const Hdf5Id&) = delete;

  operator hid_t() const { return id_; }

private:
  hid_t id_;
};

/// Throws when `result` is the library's sign of failure.
void requireHdf5(Index result);

bool isNumeric(hid_t type);

/// The same for every path that leads to an object.
hobj_ref_t identityOf(hid_t object);

/// Whether the values of a data set are in other files, which are never read.
bool liesElsewhere(hid_t set);

/// The lengths of a data set along its axes.
std::vector<Index> shapeOf(hid_t set);

/// The bytes of each string in an attribute, or in a data set; none if it holds no strings.
std::vector<std::string> stringsOf(hid_t object);

/// The bytes of the first string in an attribute; empty if there is none.
std::string bytesOf(hid_t object, const std::string& attribute);

/// The attributes of an object that are a few numbers or one short text.
struct Attributes
{
  struct List
  {
    std::vector<double> values;
    bool isWhole = false; ///< Its type is one of integers.
  };

  std::map<std::string, List> lists;
  std::map<std::string, double> numbers; ///< The lists of one number.
  std::map<std::string, std::string> texts;

  Attributes() = default;
  explicit Attributes(hid_t object);

  void add(const std::string& name, List list);

  double number(const std::string& name, double otherwise) const;
  List list(const std::string& name) const;

  /// The first of these that there is.
  std::string text(std::initializer_list<std::string> names) const;

  /// LabVIEW's name for it is unit_string.
  std::string unit() const { return text({"units", "unit", "Units", "Unit", "unit_string"}); }
};

} // namespace ordinal
