#include "Support/Fixtures/Bytes.h"

#include <cstring>
#include <filesystem>
#include <fstream>
#include <iconv.h>
#include <unistd.h>

namespace ordinal::fixtures
{

std::string littleEndian(Index value, int size)
{
  std::string bytes;
  for (int k = 0; k < size; ++k)
  {
    bytes += static_cast<char>(value >> 8 * k);
  }
  return bytes;
}

std::string stored(const Values& values, std::string_view type)
{
  const int size = type[2] - '0';
  std::string all;
  for (const double value : values)
  {
    std::string bytes(size, '\0');
    if (type[1] != 'f')
    {
      bytes = littleEndian(static_cast<Index>(value), size);
    }
    else if (const auto single = static_cast<float>(value); size == sizeof single)
    {
      std::memcpy(bytes.data(), &single, size);
    }
    else
    {
      std::memcpy(bytes.data(), &value, size);
    }
    all += type[0] == '>' ? std::string(bytes.rbegin(), bytes.rend()) : bytes;
  }
  return all;
}

std::string repeated(std::string_view part, int times)
{
  std::string all;
  for (int k = 0; k < times; ++k)
  {
    all += part;
  }
  return all;
}

std::string padded(std::string words, std::size_t width, char filling)
{
  words.resize(width, filling);
  return words;
}

std::string withoutLast(const std::string& content, std::size_t bytes)
{
  return content.substr(0, content.size() - bytes);
}

std::string replaced(std::string content, std::string_view old, std::string_view with)
{
  return content.replace(content.find(old), old.size(), with);
}

std::string encoded(std::string words, const char* encoding)
{
  std::string bytes(4 * words.size() + 4, '\0');
  char* from = words.data();
  char* to = bytes.data();
  std::size_t left = words.size();
  std::size_t room = bytes.size();
  iconv_t converter = iconv_open(encoding, "UTF-8");
  iconv(converter, &from, &left, &to, &room);
  iconv_close(converter);
  if (left > 0)
  {
    throw std::runtime_error(std::string("The text cannot be written in ") + encoding);
  }
  return withoutLast(bytes, room);
}

TemporaryFile::TemporaryFile(std::string_view content, const char* name)
    : folder_(std::filesystem::temp_directory_path() / "ordinal-test-XXXXXX")
{
  if (!mkdtemp(folder_.data()))
  {
    throw std::runtime_error("Cannot make " + folder_);
  }
  path_ = folder_ + '/' + name;
  std::ofstream(path_, std::ios::binary) << content;
}

TemporaryFile::~TemporaryFile()
{
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string TemporaryFile::content() const
{
  std::ifstream file(path_, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

} // namespace ordinal::fixtures
