#include "Formats/Refusals.h"

#include "Formats/Cells/Encoding.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

struct Refusal
{
  std::string_view mark;
  std::size_t latest; ///< The last place where it may start.
  const char* what;
  const char* cure;
};

constexpr const char* unpack = "Unpack it first.";
constexpr const char* fromClampfit =
    "Save it from Clampfit as an Axon Text File (.atf), or with pyABF as text.";

constexpr Refusal refusals[] = {
    {"TDSm", 0, "a TDMS file",
     "Export it from LabVIEW as .lvm, from DIAdem as CSV, or with npTDMS as HDF5."},
    {"TDSh", 0, "the index of a TDMS file", "Export the .tdms file itself as .lvm, CSV or HDF5."},
    {"ABF ", 0, "an Axon binary file (ABF)", fromClampfit},
    {"ABF2", 0, "an Axon binary file (ABF)", fromClampfit},
    {"WAVEDESC", 50, "a LeCroy waveform (.trc)",
     "Save it on the oscilloscope in the ASCII or Excel format, or convert it with WaveStudio."},
    {"\xD0\xCF\x11\xE0", 0, "an .xls workbook, or one that has a password",
     "Save it as .xlsx without a password, or export it as CSV."},
    {"mimetypeapplication/vnd.oasis", 30, "an OpenDocument file",
     "Save it as .xlsx, or export it as CSV."},
    {"CDF\1", 0, "classic NetCDF", "Convert it with nccopy -k nc4."},
    {"CDF\2", 0, "classic NetCDF", "Convert it with nccopy -k nc4."},
    {"PAR1", 0, "a Parquet file", "Export it as CSV or HDF5."},
    {"1AY&SY", 4, "packed with bzip2", unpack},
    {"\xFD"
     "7zXZ",
     0, "packed with xz", unpack},
    {"\x28\xB5\x2F\xFD", 0, "packed with zstd", unpack},
    {"7z\xBC\xAF", 0, "a 7-Zip archive", unpack},
};

} // namespace

void refuseKnownFormat(const FileStart& start)
{
  // A table of text may begin with the same letters.
  for (const Refusal& refusal : refusals)
  {
    if (start.bytes.find(refusal.mark) <= refusal.latest &&
        std::any_of(start.bytes.begin(), start.bytes.end(), isControl))
    {
      throw Error("The file is ", refusal.what, ", which is not read. ", refusal.cure);
    }
  }
}

} // namespace ordinal
