#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Support/Fixtures/Bytes.h"

namespace ordinal::fixtures
{

/// The table of a file with this content.
Table tableIn(std::string_view content, const ReadOptions& options = {},
              const char* name = "my data.dat");

ReadOptions inGroup(const char* group);

/// Why a file is refused; empty if it is read.
std::string refusalOf(std::string_view content, const ReadOptions& options = {});

std::string warningsOf(const Table& table);
std::string detectedIn(const Table& table);

/// The names of the columns as a reader gives them, with Time, parted by " | ".
std::string namesIn(const Table& table);

/// Of a column by one of those names; none if there is no such column.
Values valuesOf(const Table& table, const std::string& name);

/// The first column of numbers that is neither the Time nor a poor signal.
std::string signalOf(const Table& table);

std::string unitOfTime(const Table& table);

struct Named
{
  const char* name;
  Values values;
};

/// As in "a: 1 nan | b: 'x' 'y'". Equal texts mean equal names, order, values and gaps.
std::string shown(const Table& table);
std::string shown(std::initializer_list<Named> columns);
std::string shown(const Values& values);

/// Infinite if their lengths differ or either has a gap. `relative` divides by the expected value.
double largestError(const Values& found, const Values& expected, bool relative = false);

bool mentions(const std::string& message, const std::string& words);

} // namespace ordinal::fixtures
