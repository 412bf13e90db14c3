// Takes the place of Mat.cxx where ORDINAL_MAT is off.

#include "Formats/Mat/Mat.h"

#include "Plain/Error.h"

namespace ordinal
{

Table readMat(const std::string&, std::istream&, Index, const FileStart&, const ReadOptions&,
              const Work&)
{
  throw Error(
      "It is a MATLAB file, and this build has no matio to read one with, as none fits its "
      "ParaView's HDF5. Save the series as text, HDF5 or NumPy, or use a build with matio.");
}

} // namespace ordinal
