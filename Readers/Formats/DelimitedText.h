#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ordinal
{

enum class Delimiter
{
  Automatic,
  Comma,
  Semicolon,
  Tab,
  Spaces
};

enum class Header
{
  Automatic,
  Present,
  Absent
};

struct TextOptions
{
  Delimiter delimiter = Delimiter::Automatic;
  Header header = Header::Automatic;
  bool detectTime = true;
  std::vector<double> missingValues;
};

/// A column of numbers, with NaN for a gap, or of text.
struct Column
{
  std::string name;
  std::vector<double> numbers;
  std::vector<std::string> texts;
};

struct TextTable
{
  std::vector<Column> columns; ///< With distinct names.
  std::vector<std::string> warnings;
};

/// Reads a table with `#`, `%` or `//` comments and an optional header. Throws, naming the line,
/// when a row has the wrong number of fields or a column mixes numbers and text.
TextTable parseDelimitedText(std::string_view content, const TextOptions& options);

} // namespace ordinal
