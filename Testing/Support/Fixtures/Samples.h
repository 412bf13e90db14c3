#pragma once

#include "Support/Fixtures/Archives.h"

namespace ordinal::fixtures
{

/// Small files that are read without an error, of the format with this name in fileFormats().
std::vector<std::string> samplesOf(std::string_view format);

/// The members of the samples of two formats that are zip archives.
std::vector<Member> sampleWorkbook();
std::vector<Member> sampleNpz();

} // namespace ordinal::fixtures
