#include "Formats/Text/LabelledValues.h"

#include "Formats/Cells/Dates.h"
#include "Formats/Cells/Fields.h"
#include "Formats/Text/DialectChoice.h"

#include <map>

namespace ordinal
{
namespace
{

struct Pairs
{
  std::vector<std::string> labels;
  std::string values;
};

Pairs pairsIn(std::string_view line)
{
  Pairs pairs;
  std::string label;
  for (std::size_t at = 0; at < line.size(); ++at)
  {
    const std::size_t end = std::min(line.find_first_of(" \t,;", at), line.size());
    std::string_view word = line.substr(at, end - at);
    at = end;
    const std::size_t sign = stampIn(word) ? word.npos : word.find_first_of(":=");
    if (sign != word.npos)
    {
      label += (label.empty() || sign == 0 ? "" : " ") + std::string(word.substr(0, sign));
      word.remove_prefix(sign + 1);
    }
    if (word.empty() || word == "->")
    {
      continue;
    }
    if (sign == word.npos && !numberIn(word) && !stampIn(word))
    {
      label += (label.empty() ? "" : " ") + std::string(word);
      continue;
    }
    pairs.values += (pairs.labels.empty() ? "" : "\t") + std::string(word);
    pairs.labels.push_back(std::exchange(label, {}));
  }
  return pairs;
}

} // namespace

LabelledValues::LabelledValues(const std::vector<Line>& start)
{
  constexpr std::size_t longest = 10000;
  const auto rows = typicalRows(start);
  std::map<std::vector<std::string>, std::size_t> counts;
  for (const Line* row : rows)
  {
    if (row->text.size() > longest || row->text.find_first_of(":=") == row->text.npos)
    {
      continue;
    }
    const auto labels = pairsIn(row->text).labels;
    const auto isGiven = [](const std::string& label) { return !label.empty(); };
    if (std::any_of(labels.begin(), labels.end(), isGiven) &&
        2 * ++counts[labels] > std::max<std::size_t>(rows.size(), 2))
    {
      labels_ = labels;
    }
  }
}

void LabelledValues::rewrite(Line& line) const
{
  if (isFound() && line.kind == LineKind::Content)
  {
    const Pairs pairs = pairsIn(line.text);
    line.text = pairs.labels == labels_ ? pairs.values : "other";
  }
}

} // namespace ordinal
