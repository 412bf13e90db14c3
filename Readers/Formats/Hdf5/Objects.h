#pragma once

#include "Plain/Span.h"

#include <hdf5.h>
#include <map>
#include <string>

namespace ordinal
{

/// An open HDF5 object of any kind.
class Hdf5Id
{
public:
  /// Throws when `id` is the library's sign of failure.
  explicit Hdf5Id(hid_t id);
  ~Hdf5Id() { H5Idec_ref(id_); }
  Hdf5Id(const Hdf5Id&) = delete;
  void operator=(const Hdf5Id&) = delete;

  operator hid_t() const { return id_; }

private:
  hid_t id_;
};

/// Throws when `result` is the library's sign of failure.
void requireHdf5(Index result);

bool isNumeric(hid_t type);

/// The attributes of an object that are one number or one text.
struct Attributes
{
  std::map<std::string, double> numbers;
  std::map<std::string, std::string> texts;

  explicit Attributes(hid_t object);

  double number(const std::string& name, double otherwise) const;
  std::string unit() const;
};

} // namespace ordinal
