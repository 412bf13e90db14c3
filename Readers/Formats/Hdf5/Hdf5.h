#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"

namespace ordinal
{

enum class Hdf5Style
{
  Plain,
  Matlab ///< The arrays and structs of a MAT file of version 7.3, named as MATLAB would.
};

/// Whether a MAT file of version 7.3 has a struct of several fields without the list of them.
bool hasUnlistedFields(const std::string& path);

/// Reads the vectors, matrices and tables of one length and one time from an HDF5 file of `bytes`
/// bytes, named by their paths. Links and data sets that lead to other files are never followed.
Table readHdf5(const std::string& path, Index bytes, const ReadOptions& options,
               Hdf5Style style = Hdf5Style::Plain);

} // namespace ordinal
