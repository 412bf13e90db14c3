#include "Support/Fixtures/Arrays.h"

#include "Plain/Error.h"

#include <zlib.h>

namespace ordinal::fixtures
{
namespace
{

enum MatType
{
  Int8 = 1,
  Int32 = 5,
  Uint32 = 6,
  Double = 9,
  Matrix = 14,
  Compressed = 15,
  Utf8 = 16
};

enum MatClass
{
  CellClass = 1,
  StructClass = 2,
  CharClass = 4,
  DoubleClass = 6,
  ComplexFlag = 0x800
};

std::string matElement(MatType type, const std::string& data)
{
  const auto size = static_cast<Index>(data.size());
  return littleEndian(type, 4) + littleEndian(size, 4) +
         padded(data, type == Compressed ? size : nextMultiple(size, 8), '\0');
}

std::string matMatrix(const MatVariable& variable, const std::string& name)
{
  return matElement(Matrix, matElement(Uint32, littleEndian(variable.kind, 8)) +
                                matElement(Int32, stored(variable.shape, "<i4")) +
                                matElement(Int8, name) + variable.data);
}

std::string deflated(const std::string& plain)
{
  uLongf size = compressBound(plain.size());
  std::string packed(size, '\0');
  compress(reinterpret_cast<Bytef*>(packed.data()), &size,
           reinterpret_cast<const Bytef*>(plain.data()), plain.size());
  return packed.substr(0, size);
}

Values rowOf(std::size_t items)
{
  return {1, static_cast<double>(items)};
}

} // namespace

std::string npy(const std::string& type, const std::string& shape, const std::string& data,
                bool isFortran)
{
  const std::string header =
      text("{'descr': ", type, ", 'fortran_order': ", isFortran ? "True" : "False",
           ", 'shape': ", shape, ", }");
  constexpr Index lead = 10;
  const Index size = nextMultiple(lead + static_cast<Index>(header.size()) + 1, 64) - lead;
  return text("\x93NUMPY", littleEndian(1, 2), littleEndian(size, 2), padded(header, size - 1),
              '\n', data);
}

std::string npy(const Values& vector)
{
  return npy("'<f8'", text('(', vector.size(), ",)"), stored(vector));
}

MatVariable matArray(const char* name, const Values& values, const Values& shape)
{
  return {name, DoubleClass, shape.empty() ? rowOf(values.size()) : shape,
          matElement(Double, stored(values))};
}

MatVariable matScalar(const char* name, double value)
{
  return matArray(name, {value});
}

MatVariable matComplex(const char* name, const Values& values)
{
  return {name, DoubleClass | ComplexFlag, rowOf(values.size()),
          repeated(matElement(Double, stored(values)), 2)};
}

MatVariable matText(const char* name, const std::string& words)
{
  return {name, CharClass, rowOf(words.size()), matElement(Utf8, words)};
}

MatVariable matStruct(const char* name, MatVariables fields)
{
  constexpr int width = 32;
  std::string names;
  std::string matrices;
  for (const MatVariable& field : fields)
  {
    names += padded(field.name, width, '\0');
    matrices += matMatrix(field, "");
  }
  // The width is always a small element, whose size shares a word with its type.
  return {
      name, StructClass, rowOf(1),
      text(stored({Int32, 4}, "<i2"), littleEndian(width, 4), matElement(Int8, names), matrices)};
}

MatVariable matCell(const char* name, MatVariables items)
{
  MatVariable cell{name, CellClass, rowOf(items.size()), {}};
  for (const MatVariable& item : items)
  {
    cell.data += matMatrix(item, "");
  }
  return cell;
}

std::string mat(MatVariables variables, bool isCompressed)
{
  onMatFile();
  std::string content = padded(padded("MATLAB 5.0 MAT-file", 116), 125, '\0') + "\1IM";
  for (const MatVariable& variable : variables)
  {
    const std::string matrix = matMatrix(variable, variable.name);
    content += isCompressed ? matElement(Compressed, deflated(matrix)) : matrix;
  }
  return content;
}

std::string matVersion4(const std::string& name, const Values& values)
{
  onMatFile();
  const Values header{0, 1, static_cast<double>(values.size()), 0,
                      static_cast<double>(name.size() + 1)};
  return text(stored(header, "<i4"), name, '\0', stored(values));
}

} // namespace ordinal::fixtures
