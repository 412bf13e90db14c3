#include "Expectations.h"
#include "Support/Fixtures/Arrays.h"

#include <cmath>

using namespace ordinal;
using namespace ordinal::fixtures;

namespace
{

/// An empty `time` is none at all.
void expectTaken(const std::string& content, const char* signal, const Values& time,
                 const char* unit)
{
  SCOPED_TRACE(openingOf(content));
  const Table table = tableIn(content);
  EXPECT_EQ(signalOf(table), signal);
  EXPECT_LE(largestError(valuesOf(table, "Time"), time, true), 1e-12);
  EXPECT_EQ(unitOfTime(table), unit);
  EXPECT_FALSE(mentions(warningsOf(table), "disagree"));
  EXPECT_FALSE(mentions(warningsOf(table), "Repair"));
}

void expectUntimed(const std::string& content, const char* signal)
{
  expectTaken(content, signal, {}, "");
}

void expectDisagreement(const std::string& content, const char* words)
{
  SCOPED_TRACE(words);
  const Table table = tableIn(content);
  EXPECT_LE(largestError(valuesOf(table, "Time"), T, true), 1e-6);
  expectMentions(warningsOf(table), "disagree");
  expectMentions(warningsOf(table), words);
}

void expectOwnRates(const std::string& content, const char* first, const char* second)
{
  SCOPED_TRACE(second);
  const Table table = tableIn(content);
  EXPECT_FALSE(mentions(namesIn(table), second));
  expectMentions(warningsOf(table), second);
  expectSeries(tableIn(content, inGroup(first)), first, U, T);
  expectSeries(tableIn(content, inGroup(second)), second, V, ramp(0.125));
}

const Values logResidual = byRow([](int k) { return toDecimals(std::sin(k * k) - 6, 3); });
const Values innerIterations = byRow([](int k) { return k * k % 9; });

} // namespace

TEST(TimeAndSignal, ASolversRecordsAreNeither)
{
  expectTaken(csv("Time Step,u,flow-time", {K, U, T}), "u", T, "");
  expectTaken(
      csv("Time_Iter,Inner_Iter,Cur_Time,rms[Rho],CL", {K, innerIterations, T, logResidual, U}),
      "CL", T, "");
  expectUntimed(csv("Iteration,CPU time,continuity,u", {ramp(5), T, logResidual, U}), "u");
  expectTaken(csv("Time,p_initial,p_iters,Courant,u", {T, logResidual, innerIterations, V, U}), "u",
              T, "");
  const Values residual =
      byRow([](int k) { return std::pow(10, logResidual[k]) * (k == 0 ? 100 : 1); });
  expectTaken(csv("t,res,u", {T, residual, U}), "u", T, "");
  expectTaken(csv("t,res,u", {T, V, U}), "res", T, "");
}

TEST(TimeAndSignal, TheNameGivesTheUnit)
{
  expectTaken(csv("Physical Time: Physical Time (s),Lift (N)", {T, U}), "Lift (N)", T, "s");
  expectTaken(csv("HJD,mag", {ramp(0.25, 2455000), U}), "mag", ramp(0.25, 2455000), "day");
  expectTaken(csv("micros,adc", {ramp(40), U}), "adc", ramp(40), "µs");
  expectTaken(csv("u,t_ms", {U, T}), "u", T, "ms");
  expectTaken(csv("T [min],u", {T, U}), "u", T, "min");
  expectTaken(csv("timestamp,u", {ramp(4, 1.7e12), U}), "u", ramp(4, 1.7e12), "ms");
  expectTaken(csv("X,CH 1 (V)", {ramp(0.25, -1), U}), "CH 1 (V)", ramp(0.25, -1), "");
  expectTaken(csv("tau,u", {T, U}), "u", T, "unit of tau");
  expectTaken(csv("$x$|y,u", {T, U}), "u", T, "unit of the axis");
  expectTaken(csv("day,tau,u", {Cells([](int) { return "2024-05-06"; }), T, U}), "u", T,
              "unit of tau");
}

TEST(TimeAndSignal, ValuesOverruleAName)
{
  expectUntimed(csv("n,u", {byRow([](int k) { return std::round(3 * std::sin(k / 30.0)); }), U}),
                "n");
  expectUntimed(csv("n,u", {byRow([](int k) { return k * k % 9000; }), U}), "n");
  expectUntimed(
      csv("Sample Index,u", {byRow([](int k) { return (100 + k) % 256; }, 500), joined({U, U, U})}),
      "u");
  expectUntimed(csv("Depth (m),u", {T, U}), "u");
  expectUntimed(csv("RR (ms),u", {byRow([](int k) { return 800 + U[k]; }), V}), "RR (ms)");
  expectUntimed(csv("probe,channel", {U, V}), "probe");
  expectUntimed(csv("n,counts", {K, byRow([](int k) { return std::round(50 + 20 * U[k]); })}),
                "counts");
}

TEST(TimeAndSignal, WithoutNamesTheValuesDecide)
{
  expectTaken(csv("", {K, T, U}), "Column 3", T, "");
  expectTaken(csv("", {U, T}), "Column 1", T, "");
  expectTaken(csv("", {K, U}), "Column 2", K, "sample");
  expectTaken(csv("", {ramp(10), U}), "Column 2", ramp(10), "unit of Column 1");
  expectUntimed(csv("", {Cells([](int k) { return k % 2 == 0 ? "0.0" : "0.001"; }), U}),
                "Column 2");
}

TEST(TimeAndSignal, AHeaderMayStateTheRate)
{
  const std::string signals = csv("u,v", {U, V});
  expectTaken("# n=200 dt=0.25\n" + signals, "u", T, "");
  expectTaken("# dt = 0.05\n" + csv("step,u", {ramp(5), U}), "u", T, "");
  expectTaken("# x0 = 1.5\n# sigma=10, dt=0.25\n" + signals, "u", T, "");
  expectTaken("Sample rate: 44,100 Hz\n" + signals, "u", ramp(1.0 / 44100), "s");
  expectTaken("Sample rate,1,000,000 Hz\n" + signals, "u", ramp(1e-6), "s");
  expectTaken("Sample rate = 2,5 kHz\n" + signals, "u", ramp(1.0 / 2500), "s");
  expectTaken("# fs = 250 Hz\n" + csv("time,u", {ramp(4), U}), "u", ramp(4), "ms");
}

TEST(TimeAndSignal, AreFoundInStructsAndMatrices)
{
  expectTaken(mat({matStruct("run", {matArray("time", T), matArray("v", U)})}), "run.v", T, "");
  expectTaken(
      mat({matStruct("out", {matArray("time", T), matStruct("signals", {matArray("values", U)})})}),
      "out.signals.values", T, "");
  expectTaken(mat({matArray("data", joined({T, U}), {usualRows, 2})}), "data(:,2)", T, "");
  expectTaken(mat({matArray("u", U),
                   matStruct("settings", {matScalar("fs", 4), matArray("start_state", {1, 2})}),
                   matScalar("x0", 1.5)}),
              "u", T, "");
}

TEST(TimeAndSignal, TimesAndCountersAreNeverTheSignal)
{
  EXPECT_EQ(signalOf(tableIn(csv("Time Step,flow-time", {K, T}))), "");
}

TEST(TimeAndSignal, AResidualStandsInOnlyWithAWarning)
{
  const Table table = tableIn(csv("Iteration,residual", {K, U}));
  EXPECT_EQ(signalOf(table), "residual");
  expectMentions(warningsOf(table), "solver's own");
}

TEST(TimeAndSignal, TheMonthsOfASeasonalSignalAreNoProbes)
{
  const Values seasonal =
      byRow([](int k) { return toDecimals(std::sin(M_PI * k / 6) + U[k] / 50, 4); });
  const Values years = byRow([](int k) { return 1990 + std::floor(k / 12.0); });
  const Values months = byRow([](int k) { return k % 12 + 1; });
  for (const char* names : {"year,month,u", ""})
  {
    const Table table = tableIn(csv(names, {years, months, seasonal}));
    expectSame(valuesOf(table, signalOf(table)), seasonal);
  }
}

TEST(SourcesOfTime, ThatDisagreeGetAWarning)
{
  expectDisagreement(mat({matScalar("dt", 0.025), matArray("tout", T), matArray("u", U)}),
                     "\"dt\" gives 0.025");
  expectDisagreement(mat({matScalar("increment", 5), matScalar("fs", 4), matArray("u", U)}),
                     "\"increment\" one of 5");
  expectDisagreement("# fs = 100 Hz\n" + csv("t (s),u", {T, U}), "\"fs\" gives 0.01");
  expectDisagreement("Sample rate,4,8\n" + csv("u,v", {U, V}), "one of 0.125");
  double sum = 0;
  const Values uneven = byRow([&](int k) { return sum += V[k]; });
  expectDisagreement(csv("Time(sec),Cur_Time,u", {uneven, T, U}), "\"Cur_Time\" spans 49.75");
  expectDisagreement(csv("t (s),Elapsed (ms),u", {T, T, U}), "\"Elapsed (ms)\" 49.75");
}

TEST(SourcesOfTime, ThatDoNotRiseOrCannotBeReadGetAWarning)
{
  const Table falling = tableIn(csv("t,u", {V, U}));
  EXPECT_EQ(namesIn(falling), "t | u");
  expectMentions(warningsOf(falling), "does not rise");
  const Table odd = tableIn("Sample rate: 5 Kibble\n" + csv("u,v", {U, V}));
  EXPECT_EQ(namesIn(odd), "u | v");
  expectMentions(warningsOf(odd), "not understood");
}

TEST(SourcesOfTime, ARateBelongsToItsOwnStructOrChannel)
{
  const Values faster = ramp(0.125);
  expectOwnRates(mat({matStruct("a", {matArray("v", U), matScalar("fs", 4)}),
                      matStruct("b", {matArray("v", V), matScalar("fs", 8)})}),
                 "a.v", "b.v");
  expectOwnRates(mat({matStruct("a", {matArray("t", T), matArray("v", U)}),
                      matStruct("b", {matArray("t", faster), matArray("v", V)})}),
                 "a.v", "b.v");
  expectOwnRates(
      mat({matArray("ecg", U), matScalar("fs_ecg", 4), matArray("eeg", V), matScalar("eeg_fs", 8)}),
      "ecg", "eeg");
  expectOwnRates(
      mat({matArray("t1", T), matArray("x1", U), matArray("t2", faster), matArray("x2", V)}), "x1",
      "x2");
}

TEST(SourcesOfTime, AStructWithoutARateDoesNotBorrowOne)
{
  expectTable(mat({matStruct("a", {matArray("v", U), matScalar("dt", 0.25)}),
                   matStruct("b", {matArray("v", V)})}),
              shown({{"b.v", V}}), inGroup("b.v"));
}

TEST(SourcesOfTime, StructsWithTheSameTimesShareATable)
{
  const Table table = tableIn(
      mat({matStruct("a", {matArray("t", T), matArray("v", U), matArray("time_ms", ramp(250))}),
           matStruct("b", {matArray("t", T), matArray("v", V)})}));
  EXPECT_EQ(namesIn(table), "a.t | a.v | a.time_ms | b.t | b.v | Time");
}
