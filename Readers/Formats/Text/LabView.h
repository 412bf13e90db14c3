#pragma once

#include "Formats/Table.h"
#include "Formats/Text/Lines.h"

#include <map>

namespace ordinal
{

/// The headers of a LabVIEW measurement file, which give each channel its own time step, and may
/// stand above each segment of rows.
class LabView
{
public:
  /// Is shown every line of any text. In such a file it notes the headers and makes them comments,
  /// but for the first row of names. Throws when a segment has other channels.
  void see(Line& line);

  bool isFound() const { return separator_ != 0; }

  /// Leaves in the table the channels that have the rate of `group`, and states their time.
  void apply(const std::string& group, Table& table) const;

private:
  struct Segment
  {
    std::map<std::string, std::vector<std::string>> tags; ///< A cell for each column.
    Index line = 0;
    Index firstRow = 0;

    std::string cell(const std::string& tag, Index position) const;
  };

  void note(const Line& line);
  void keepGroup(const std::string& group, Table& table) const;
  void timeSegments(Index position, double step, Table& table) const;

  char separator_ = 0;
  bool isFirstLine_ = true;
  bool isInHeader_ = true;
  bool isInSpecial_ = false;
  std::string names_;
  Index rows_ = 0;
  std::vector<Segment> segments_{1};
};

} // namespace ordinal
