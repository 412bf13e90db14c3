#include "Support/Fixtures/Arrays.h"
#include "Expectations.h"
#include "Formats/Hdf5/Isolated.h"
#include "Support/Fixtures/Hdf5File.h"

#include <sys/wait.h>

#include <unistd.h>

using namespace ordinal;
using namespace ordinal::fixtures;

TEST(Npy, EveryTypeIsReadInEitherOrder)
{
  for (const std::string type :
       {"|i1", "<i2", ">i4", "<i8", "|u1", ">u2", "<u4", ">u8", "<f4", ">f8"})
  {
    SCOPED_TRACE(type);
    const Values first{3, 0, type[1] == 'u' ? 200.0 : -5.0, 2, 1};
    const Values second{1, 4, 9, 6, 1};
    const std::string expected = shown({{"Column 1", first}, {"Column 2", second}});
    const std::string quoted = text('\'', type, '\'');
    const std::string mixed = stored(inTurns({first, second}), type);
    const std::string apart = stored(joined({first, second}), type);
    expectTable(npy(quoted, "(5, 2)", mixed), expected);
    expectTable(npy(quoted, "(5, 2)", apart, true), expected);
    expectTable(npy(quoted, "(2, 5)", apart), expected);
    expectTable(npy(quoted, "(2, 5)", mixed, true), expected);
  }
  expectTable(npy("'<f2'", "(3,)", stored({0x3E00, 0xC000, 0}, "<u2")), "Column 1: 1.5 -2 0");
  expectWarning(npy("'<i8'", "(2,)", stored({0x1p60, 1}, "<i8")), "2^53");
}

TEST(Npy, RecordsMayHavePaddingTitlesAndArrays)
{
  const std::string records =
      text("pad", stored({3}), stored({7, 1}, ">i2"), "pad", stored({1}), stored({5, -2}, ">i2"));
  expectTable(npy("[('', '|V3'), (('Title', 'x'), '<f8'), ('v', '>i2', (2,))]", "(2,)", records),
              "x: 3 1 | v[0]: 7 5 | v[1]: 1 -2");
}

TEST(Npy, Refusals)
{
  const std::string zeros = stored(Values(24));
  expectRefusal(npy("'|O'", "(2,)", zeros), "never loaded");
  expectRefusal(npy("'<c16'", "(3,)", zeros), "no real number");
  expectRefusal(npy("'<f8'", "(2, 3, 4)", zeros), "3 dimensions");
  expectRefusal(npy(Values()), "empty");
  expectRefusal(withoutLast(npy(Values(9)), 1), "promises 9");
  expectRefusal(npy("'<f8'", "(999999999999999,)", stored(Values(9))), "promises");
}

TEST(Mat, MatricesStructsAndCellsOfOneLengthAreRead)
{
  for (const bool isCompressed : {false, true})
  {
    const std::string content =
        mat({matArray("m", inTurns({U, V}), {2, usualRows}), matScalar("fs", 4),
             matArray("short", {1, 2}), matStruct("run", {matStruct("inner", {matArray("v", U)})}),
             matCell("c", {matText("", "words"), matArray("", V)})},
            isCompressed);
    expectTable(
        content,
        shown({{"m(1,:)", U}, {"m(2,:)", V}, {"run.inner.v", U}, {"c{2}", V}, {"Time", T}}));
    expectWarning(content, "short");
    expectTable(content, "short: 1 2", inGroup("short"));
  }
}

TEST(Mat, Version4IsKnownByItsExtension)
{
  EXPECT_EQ(shown(tableIn(matVersion4("v", {1.5, 2, 0}), {}, "OLD.MAT")), "v: 1.5 2 0");
}

TEST(Mat, Version73IsReadWhetherOrNotItsFieldsAreListed)
{
  onMatFile();
  Hdf5File matrix(512);
  matrix.add("m", joined({U, V}), usualRows);
  matrix.setText("m", "MATLAB_class", "double");
  expectTable(matrix.finishAsMat(), shown({{"m(:,1)", U}, {"m(:,2)", V}}));

  Hdf5File unlisted(512);
  unlisted.add("run/fs", {4}, 1);
  unlisted.add("run/v", V, usualRows);
  unlisted.setText("run", "MATLAB_class", "struct");
  unlisted.setText("run/fs", "MATLAB_class", "double");
  unlisted.setText("run/v", "MATLAB_class", "double");
  const std::string content = unlisted.finishAsMat();
  expectTable(content, shown({{"run.v", V}, {"Time", T}}));
  expectRefusal(content, "does not have", inGroup("absent"));
}

TEST(Mat, Refusals)
{
  const MatVariable vector = matArray("v", ramp(1, 0, 99));
  expectRefusal(withoutLast(mat({vector}), 8), "cut short");
  expectRefusal(withoutLast(mat({vector}, true), 8), "cut short");
  expectRefusal(mat({matArray("v", ramp(1, 0, 99), {1, 1 << 30})}), "promise");
  MatVariable nested = matArray("v", {1, 2});
  for (int depth = 0; depth < 40; ++depth)
  {
    nested = matStruct("s", {nested});
  }
  expectRefusal(mat({nested}), "deep");
  expectRefusal(mat({matText("words", "only")}), "no series");
  expectRefusal(mat({matComplex("z", Values(9, 1))}), "\"z\" is complex");
  expectRefusal(mat({matArray("z", Values(108, 1), {9, 3, 4})}),
                "\"z\" has 3 dimensions, 9 by 3 by 4");
}

TEST(Hdf5, EachGroupAndDataSetHasItsOwnTime)
{
  Hdf5File file;
  file.add("a/u", U);
  file.add("a/t", ramp(250));
  file.setText("a/t", "units", "ms");
  file.add("b/m", inTurns({U, V}), 2);
  file.setNumber("b", "sample_rate", 8);
  file.addCompressed("c", V, usualRows);
  file.setNumber("c", "Xspacing", 2);
  file.setNumber("c", "Xstart", 5);
  file.addRecords("d", {"time", "v"}, inTurns({ramp(0.75), V}));
  file.link("a/ring", "/");
  const std::string content = file.finish();
  expectMentions(detectedIn(tableIn(content)), "Time from \"a/t\", in ms");
  expectTable(content, shown({{"a/t", ramp(250)}, {"a/u", U}, {"Time", ramp(250)}}),
              inGroup("a/u"));
  expectTable(content, shown({{"b/m[:,0]", U}, {"b/m[:,1]", V}, {"Time", ramp(0.125)}}),
              inGroup("b/m[:,1]"));
  expectTable(content, shown({{"c", V}, {"Time", ramp(2, 5)}}), inGroup("c"));
  expectTable(content, shown({{"d.time", ramp(0.75)}, {"d.v", V}, {"Time", ramp(0.75)}}),
              inGroup("d.v"));
}

TEST(Hdf5, ValuesAreScaledAsTheirAttributesSay)
{
  Hdf5File file(512);
  file.add("p", {4, -999, 6});
  file.setNumber("p", "scale_factor", 0.5);
  file.setNumber("p", "add_offset", 10);
  file.setNumber("p", "_FillValue", -999);
  EXPECT_EQ(shown(tableIn(file.finish(), {}, "a.h5")), "p: 12 nan 13");
}

TEST(Hdf5, NeverLeadsToAnotherFile)
{
  Hdf5File other;
  other.add("u", U);
  const TemporaryFile linked(other.finish());
  const TemporaryFile raw(stored(U));
  Hdf5File file;
  file.add("v", V);
  file.link("link", "u", linked.path());
  file.addExternal("far", raw.path(), usualRows);
  const Table table = tableIn(file.finish());
  EXPECT_EQ(namesIn(table), "v");
  expectMentions(warningsOf(table), "another file");
}

TEST(Hdf5, Refusals)
{
  Hdf5File vast;
  vast.addCompressed("x", Values(1000, 1), 200000000);
  expectRefusal(vast.finish(), "limit of 1 GB");
  Hdf5File cut;
  cut.add("u", U);
  expectRefusal(withoutLast(cut.finish(), 99), "damaged");
  Hdf5File complex;
  complex.addRecords("z", {"r", "i"}, inTurns({U, V}));
  expectRefusal(complex.finish(), "\"z\" is complex");
}

TEST(Hdf5, AChildThatDiesGivesAnError)
{
  EXPECT_THROW(readIsolated([]() -> Table { std::abort(); }, timeLimitsFor(0), {}), Error);
}

TEST(Hdf5, AChildThatOnlyWaitsIsStoppedByTheClockOrByTheUser)
{
  const auto faultOf = [](TimeLimits limits, const Work& work)
  {
    // As a lock that another thread held when the child was made.
    const auto waits = []
    {
      pause();
      return Table();
    };
    try
    {
      readIsolated(waits, limits, work);
    }
    catch (const Error& fault)
    {
      EXPECT_EQ(waitpid(-1, nullptr, WNOHANG), -1) << "The child is still there.";
      return std::string(fault.what());
    }
    return std::string();
  };
  expectMentions(faultOf({100, 0.1}, {}), "did not answer");
  EXPECT_EQ(faultOf({100, 1e6}, {1, [](double) { throw Error("Cancelled."); }}), "Cancelled.");
}
