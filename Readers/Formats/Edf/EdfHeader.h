#pragma once

#include "Plain/Span.h"

#include <istream>
#include <string>
#include <vector>

namespace ordinal
{

struct EdfSignal
{
  std::string label;
  std::string unit;
  Index samples = 0; ///< In each record.
  Index offset = 0;  ///< In bytes, from the start of a record.

  ///@{
  /// A physical value is `zero` plus `step` times the digital one. Both are NaN where the header's
  /// ranges give no scale.
  double step = missing;
  double zero = missing;
  ///@}

  bool holdsAnnotations() const { return label == "EDF Annotations" || label == "BDF Annotations"; }
};

struct EdfHeader
{
  std::vector<EdfSignal> signals;
  Index sampleBytes = 2;
  Index recordBytes = 0;
  Index dataOffset = 0;
  Index records = -1;       ///< Not above 0 when the recorder did not get to count them.
  double duration = 0;      ///< Of a record, in seconds.
  bool mayHaveGaps = false; ///< Between records, as in EDF+D.
};

/// Reads only the fields that bear on the samples, and takes them as recorders write them: aligned
/// either way, padded with zeros, or with a decimal comma.
EdfHeader readEdfHeader(std::istream& input);

/// The number at the start of a field; NaN when there is none.
double edfNumberIn(std::string field);

} // namespace ordinal
