#include "Support/Fixtures/Series.h"

#include <array>
#include <charconv>
#include <cmath>

namespace ordinal::fixtures
{

Values byRow(const std::function<double(int)>& value, int rows)
{
  Values values(rows);
  for (int k = 0; k < rows; ++k)
  {
    values[k] = value(k);
  }
  return values;
}

Values ramp(double step, double start, int rows)
{
  return byRow([=](int k) { return start + step * k; }, rows);
}

Values firstSignal(int rows)
{
  return byRow([](int k) { return toDecimals(std::sin(k / 5.0) + std::sin(k / 8.3), 4); }, rows);
}

Values secondSignal(int rows)
{
  return byRow([](int k) { return toDecimals(3 + std::cos(k / 6.1), 4); }, rows);
}

double toDecimals(double value, int decimals)
{
  const double scale = std::pow(10, decimals);
  return std::round(value * scale) / scale;
}

Values slice(const Values& values, int begin, int end)
{
  return {values.begin() + begin, values.begin() + end};
}

Values joined(std::initializer_list<Values> parts)
{
  Values all;
  for (const Values& part : parts)
  {
    all.insert(all.end(), part.begin(), part.end());
  }
  return all;
}

Values reversed(Values values)
{
  std::reverse(values.begin(), values.end());
  return values;
}

Values inTurns(std::initializer_list<Values> series)
{
  Values all;
  for (std::size_t row = 0; row < series.begin()->size(); ++row)
  {
    for (const Values& one : series)
    {
      all.push_back(one[row]);
    }
  }
  return all;
}

std::string written(double value)
{
  if (std::isnan(value))
  {
    return "nan";
  }
  std::array<char, 400> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                       std::chars_format::fixed)
                             .ptr};
}

Cells::Cells(const Values& values)
{
  for (const double value : values)
  {
    texts.push_back(std::isnan(value) ? "" : written(value));
  }
}

Cells::Cells(const std::function<std::string(int)>& cell, int rows)
{
  for (int k = 0; k < rows; ++k)
  {
    texts.push_back(cell(k));
  }
}

std::string csv(const char* names, std::initializer_list<Cells> columns, char delimiter)
{
  std::string content = *names ? std::string(names) + '\n' : "";
  std::size_t rows = columns.begin()->texts.size();
  for (const Cells& column : columns)
  {
    rows = std::min(rows, column.texts.size());
  }
  for (std::size_t row = 0; row < rows; ++row)
  {
    for (const Cells& column : columns)
    {
      content.append(column.texts[row]) += delimiter;
    }
    content.back() = '\n';
  }
  return content;
}

} // namespace ordinal::fixtures
