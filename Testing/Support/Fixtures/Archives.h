#pragma once

#include "Support/Fixtures/Bytes.h"

namespace ordinal::fixtures
{

struct Member
{
  std::string name;
  std::string content;
};

std::string gzipped(const std::string& content);
std::string zipped(const std::vector<Member>& members, bool isCompressed = true);

/// The XML of a sheet, from lines whose cells are parted by bars. A cell is a number, or starts
/// with ' for text, $ for the number of a shared string, # for an error, = for a formula without a
/// value,
/// @ for days shown as a date, and : for days shown as a clock time.
std::string sheet(const std::string& lines);

/// The relations, the book, its styles, its one shared string "shared", and then the sheets.
std::vector<Member> workbookParts(const std::vector<Member>& sheets, bool countsFrom1904 = false);

std::string workbook(const std::vector<Member>& sheets, bool countsFrom1904 = false);

} // namespace ordinal::fixtures
