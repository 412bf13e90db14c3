#pragma once

#include <string>
#include <vector>

namespace ordinal
{

/// The paths without the folders that all have in common.
std::vector<std::string> shortNames(const std::vector<std::string>& paths);

/// Whether sorting the names as text, as a shell does, gives another order than sorting them by
/// their numbers, where 2 stands before 10.
bool sortInTwoWays(std::vector<std::string> names);

/// For each name, 1 if it has a word such as "up" or "forward", -1 for "down" or "back", and 0 for
/// neither. All are 0 unless both kinds occur.
std::vector<int> directionsIn(const std::vector<std::string>& names);

/// The names without those words, where both kinds occur.
std::vector<std::string> withoutDirections(std::vector<std::string> names);

} // namespace ordinal
