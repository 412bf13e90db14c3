#pragma once

#include "Formats/Archives/Zip.h"
#include "Formats/Options.h"
#include "Formats/Table.h"

namespace ordinal
{

/// Reads the arrays of one length and one time from what numpy.savez writes. A matrix gives series
/// named as in x[:,0], and records as in r.x. Arrays of another kind are left out, with a warning.
Table readNpz(const Zip& archive, const ReadOptions& options);

} // namespace ordinal
