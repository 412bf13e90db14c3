#pragma once

#include "Support/Fixtures/Bytes.h"

namespace ordinal::fixtures
{

/// Writes an HDF5 file of doubles. The groups on the way to an object are made as needed.
class Hdf5File
{
public:
  /// The file starts with `userBlock` bytes that are not HDF5's.
  explicit Hdf5File(int userBlock = 0);

  /// A vector, or else a matrix of `columns` that is stored row by row.
  void add(const char* path, const Values& values, int columns = 0);

  /// `values` holds the fields of each record in turn.
  void addRecords(const char* path, const std::vector<const char*>& fields, const Values& values);

  /// A compressed vector of `length`, of which only `start` is stored.
  void addCompressed(const char* path, const Values& start, Index length);

  /// A vector whose values are the bytes of another file.
  void addExternal(const char* path, const std::string& file, Index length);

  /// Another way to an object in this file, or in `file`.
  void link(const char* path, const char* target, const std::string& file = {});

  void setNumber(const char* path, const char* attribute, double value);
  void setText(const char* path, const char* attribute, const std::string& value);

  /// Either of these closes the file. The second needs a user block of 512 bytes.
  std::string finish();
  std::string finishAsMat();

private:
  TemporaryFile file_;
  Index id_ = -1;
};

} // namespace ordinal::fixtures
