#pragma once

#include "Plain/NamedNumbers.h"

namespace ordinal
{

/// The parameter of each file: the values `given`; or else those in the file `table`, beside the
/// files' names or in their order; or else the number that varies among the names. Throws when
/// these do not fit the files.
Parameters parametersOf(const std::vector<std::string>& paths, const std::vector<double>& given,
                        const std::string& table);

} // namespace ordinal
