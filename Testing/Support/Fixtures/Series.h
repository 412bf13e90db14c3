#pragma once

#include "Plain/Span.h"

#include <functional>
#include <string>
#include <vector>

namespace ordinal::fixtures
{

using Values = std::vector<double>;

/// The length of a series, unless another is given.
constexpr int usualRows = 200;

Values byRow(const std::function<double(int)>& value, int rows = usualRows);
Values ramp(double step, double start = 0, int rows = usualRows);

/// Two smooth signals with four decimals, of which neither could pass for a clock.
Values firstSignal(int rows = usualRows);
Values secondSignal(int rows = usualRows);

double toDecimals(double value, int decimals);
Values slice(const Values& values, int begin, int end = usualRows);
Values joined(std::initializer_list<Values> parts);
Values reversed(Values values);

/// The first value of each, then the second of each, and so on.
Values inTurns(std::initializer_list<Values> series);

/// With the fewest digits that give the same number back, and no exponent.
std::string written(double value);

/// The cells of a column. A missing value leaves its cell empty.
struct Cells
{
  Cells(const Values& values);
  Cells(const std::function<std::string(int)>& cell, int rows = usualRows);

  std::vector<std::string> texts;
};

/// A line of names, unless there are none, and as many rows as the shortest column has.
std::string csv(const char* names, std::initializer_list<Cells> columns, char delimiter = ',');

} // namespace ordinal::fixtures
