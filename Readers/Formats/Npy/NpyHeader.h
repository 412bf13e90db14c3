#pragma once

#include "Plain/Span.h"

#include <istream>
#include <string>
#include <vector>

namespace ordinal
{

/// A real number type of NumPy's, alone or as a field of a record.
struct NpyField
{
  std::string name;
  char kind = 'f'; ///< b, i, u or f.
  int bytes = 8;
  bool bigEndian = false;
  Index offset = 0;
};

struct NpyHeader
{
  std::vector<NpyField> fields;
  Index itemBytes = 0;
  bool fortranOrder = false;
  std::vector<Index> shape;
  Index dataOffset = 0;
};

/// Reads the header as text. Nothing is evaluated, and an array of objects is refused.
NpyHeader readNpyHeader(std::istream& input);

} // namespace ordinal
