#pragma once

#include "Support/Fixtures/Bytes.h"

namespace ordinal::fixtures
{

/// `type` and `shape` are as Python writes them, such as "'<f8'" and "(5, 2)".
std::string npy(const std::string& type, const std::string& shape, const std::string& data,
                bool isFortran = false);
std::string npy(const Values& vector);

/// A variable of a MAT file of version 5, a field of a struct, or an item of a cell.
struct MatVariable
{
  std::string name;
  int kind = 0; ///< Its class and flags.
  Values shape;
  std::string data; ///< The elements that follow its name.
};

using MatVariables = std::initializer_list<MatVariable>;

/// Doubles, stored column by column.
/// Called for each MAT file that is made, so that a build which reads none can skip its test.
inline void (*onMatFile)() = [] {};

MatVariable matArray(const char* name, const Values& values, const Values& shape = {});
MatVariable matScalar(const char* name, double value);
MatVariable matComplex(const char* name, const Values& values);
MatVariable matText(const char* name, const std::string& words);
MatVariable matStruct(const char* name, MatVariables fields);
MatVariable matCell(const char* name, MatVariables items);

std::string mat(MatVariables variables, bool isCompressed = false);
std::string matVersion4(const std::string& name, const Values& values);

} // namespace ordinal::fixtures
