#pragma once

#include "Support/Fixtures/Series.h"

namespace ordinal::fixtures
{

/// The lowest `size` bytes, the least significant first.
std::string littleEndian(Index value, int size);

/// Values in a type as NumPy names it, such as "<f8" or ">i2".
std::string stored(const Values& values, std::string_view type = "<f8");

std::string repeated(std::string_view part, int times);
std::string padded(std::string words, std::size_t width, char filling = ' ');
std::string withoutLast(const std::string& content, std::size_t bytes);

/// Only the first is replaced. Throws if there is none.
std::string replaced(std::string content, std::string_view old, std::string_view with);

/// UTF-8 in another encoding, as iconv names it.
std::string encoded(std::string words, const char* encoding);

/// A file in a folder of its own, both of which last as long as this object.
class TemporaryFile
{
public:
  explicit TemporaryFile(std::string_view content = {}, const char* name = "my data.dat");
  ~TemporaryFile();
  TemporaryFile(const TemporaryFile&) = delete;
  void operator=(const TemporaryFile&) = delete;

  const std::string& path() const { return path_; }
  std::string content() const;

private:
  std::string folder_;
  std::string path_;
};

} // namespace ordinal::fixtures
