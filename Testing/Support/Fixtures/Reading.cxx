#include "Support/Fixtures/Reading.h"

#include "Formats/Recording.h"
#include "Plain/Error.h"
#include "Plain/TimeUnits.h"

#include <cmath>

namespace ordinal::fixtures
{
namespace
{

void append(std::string& all, const char* between, const std::string& part)
{
  all.append(all.empty() ? "" : between).append(part);
}

std::string asLines(const std::vector<std::string>& lines)
{
  std::string all;
  for (const std::string& line : lines)
  {
    append(all, "\n", line);
  }
  return all;
}

bool hasTimeTwice(const Table& table)
{
  return !table.timeColumn.empty() && table.timeColumn != timeName;
}

} // namespace

Table tableIn(std::string_view content, const ReadOptions& options, const char* name)
{
  return readRecording(TemporaryFile(content, name).path(), options, {}, {});
}

ReadOptions inGroup(const char* group)
{
  ReadOptions options;
  options.group = group;
  return options;
}

std::string refusalOf(std::string_view content, const ReadOptions& options)
{
  try
  {
    tableIn(content, options);
    return {};
  }
  catch (const Error& fault)
  {
    return fault.what();
  }
}

std::string warningsOf(const Table& table)
{
  return asLines(table.warnings);
}

std::string detectedIn(const Table& table)
{
  return asLines(table.detected);
}

std::string namesIn(const Table& table)
{
  std::string names;
  for (const Column& column : table.columns)
  {
    append(names, " | ", column.name);
  }
  return hasTimeTwice(table) ? names + " | Time" : names;
}

Values valuesOf(const Table& table, const std::string& name)
{
  for (const Column& column : table.columns)
  {
    if (column.name == (name == timeName && hasTimeTwice(table) ? table.timeColumn : name))
    {
      return {column.numbers.begin(), column.numbers.end()};
    }
  }
  return {};
}

std::string signalOf(const Table& table)
{
  const auto& poor = table.poorSignals;
  for (const Column& column : table.columns)
  {
    if (column.texts.empty() && column.name != timeName &&
        std::count(poor.begin(), poor.end(), column.name) == 0)
    {
      return column.name;
    }
  }
  return {};
}

std::string unitOfTime(const Table& table)
{
  const auto unit = table.timeUnits.find(timeName);
  return unit == table.timeUnits.end() ? "" : unit->second;
}

std::string shown(const Table& table)
{
  std::string all;
  for (const Column& column : table.columns)
  {
    std::string cells = shown(Values(column.numbers.begin(), column.numbers.end()));
    for (const std::string& cell : column.texts)
    {
      append(cells, " ", text('\'', cell, '\''));
    }
    append(all, " | ", text(column.name, ": ", cells));
  }
  return hasTimeTwice(table) ? text(all, " | Time: ", shown(valuesOf(table, timeName))) : all;
}

std::string shown(std::initializer_list<Named> columns)
{
  std::string all;
  for (const Named& column : columns)
  {
    append(all, " | ", text(column.name, ": ", shown(column.values)));
  }
  return all;
}

std::string shown(const Values& values)
{
  std::string all;
  for (const double value : values)
  {
    append(all, " ", written(value));
  }
  return all;
}

double largestError(const Values& found, const Values& expected, bool relative)
{
  if (found.size() != expected.size())
  {
    return HUGE_VAL;
  }
  double largest = 0;
  for (std::size_t k = 0; k < found.size(); ++k)
  {
    const double error = found[k] == expected[k]
                             ? 0
                             : std::abs((found[k] - expected[k]) / (relative ? expected[k] : 1));
    largest = std::isnan(error) ? HUGE_VAL : std::max(largest, error);
  }
  return largest;
}

bool mentions(const std::string& message, const std::string& words)
{
  return message.find(words) != message.npos;
}

} // namespace ordinal::fixtures
