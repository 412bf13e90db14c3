#ifdef ORDINAL_NO_MAT

#include "Expectations.h"
#include "Support/Fixtures/Arrays.h"

using namespace ordinal;
using namespace ordinal::fixtures;

namespace
{

void skipTest()
{
  [] { GTEST_SKIP() << "This build reads no MAT files."; }();
  throw testing::AssertionException({testing::TestPartResult::kSkip, "", 0, ""});
}

const bool skipsMat = (onMatFile = skipTest) != nullptr;

} // namespace

TEST(NoMat, RefusesSuchAFileAndSaysWhy)
{
  expectRefusal("MATLAB 5.0 MAT-file" + std::string(200, '\0'), "no matio");
}

#endif
