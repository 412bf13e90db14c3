#include "Support/Checks.h"
#include "Support/KnownSystems.h"
#include "Support/Simulated.h"

using namespace ordinal;

namespace
{

template <class System>
void expectObeys(const System& system, const known::Equations& equations)
{
  constexpr double step = 1e-4;
  constexpr Index samples = 1000;
  const auto variable = [&](int axis) -> const Values&
  { return simulated(system, axis, samples, step, 1, 50000); };
  for (int axis = 0; axis < 3; ++axis)
  {
    const Values& x = variable(axis);
    const auto slopeAt = [&](double, Index i)
    {
      // That of the parabola through three samples, which at an end are not centred.
      const Index k = std::clamp<Index>(i, 1, samples - 2);
      return ((x[k + 1] - x[k - 1]) / 2 + (i - k) * (x[k + 1] - 2 * x[k] + x[k - 1])) / step;
    };
    const auto expectedAt = [&](double, Index i)
    { return equations(variable(0)[i], variable(1)[i], variable(2)[i])[axis]; };
    EXPECT_TRUE(areNear(changed(x, slopeAt), changed(x, expectedAt), 1e-3)) << axis;
  }
}

/// By how much halving the step lowers the error.
template <class System>
double convergenceOf(const System& system, Index duration)
{
  const auto run = [&](Index parts)
  { return thinned(simulated(system, 0, 200 * duration * parts, 0.005 / parts, 1, 0), parts); };
  const auto distance = [](const Values& a, const Values& b)
  { return highestOf(changed(a, [&](double x, Index i) { return std::abs(x - b[i]); })); };
  return distance(run(1), run(2)) / distance(run(2), run(4));
}

} // namespace

TEST(Systems, FlowsObeyTheirEquations)
{
  expectObeys(Lorenz(), known::lorenzSlopes);
  expectObeys(Rossler(), known::rosslerEquations(0.2, 0.2, 9));
}

TEST(Systems, MackeyGlassObeysItsEquation)
{
  const Values& x = simulated(MackeyGlass(), 0, 1000, 0.01, 1, 5000);
  for (std::size_t i = 200; i + 1 < x.size(); ++i)
  {
    const double past = x[i - 200];
    ASSERT_NEAR((x[i + 1] - x[i - 1]) / 0.02, 2 * past / (1 + std::pow(past, 9.65)) - x[i], 1e-3);
  }
}

TEST(Systems, TheIntegrationIsOfFourthOrder)
{
  for (const double ratio :
       {convergenceOf(Lorenz(), 1), convergenceOf(Rossler(), 10), convergenceOf(MackeyGlass(), 10)})
  {
    EXPECT_GT(ratio, 12);
    EXPECT_LT(ratio, 22);
  }
}
