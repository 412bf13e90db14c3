#pragma once

#include "Formats/Text/Lines.h"

namespace ordinal
{

/// Turns lines such as "x:315,y:-13", which a serial plotter takes, into rows of plain fields.
class LabelledValues
{
public:
  /// Looks for labels that most of the first lines share.
  explicit LabelledValues(const std::vector<Line>& start);

  bool isFound() const { return !labels_.empty(); }

  /// A label for each field; that of a field without one is empty.
  const std::vector<std::string>& labels() const { return labels_; }

  /// Parts the values by tabs. A line with other labels becomes one word.
  void rewrite(Line& line) const;

private:
  std::vector<std::string> labels_;
};

} // namespace ordinal
