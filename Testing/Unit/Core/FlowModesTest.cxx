#include "Core/Field/PhaseAverage.h"
#include "Plain/Error.h"
#include "Plain/Random.h"
#include "Support/Checks.h"
#include "Support/Fields.h"

#include <Eigen/Eigenvalues>

using namespace ordinal;

namespace
{

/// A wave and its harmonic, of 21.7 steps a cycle.
double travelling(double x, double step)
{
  const double phase = 2 * M_PI * step / 21.7;
  return 3 + std::sin(phase - 5 * x) + 0.4 * x * std::sin(2 * phase - 11 * x);
}

/// A row for each place, about its mean.
Eigen::MatrixXd centredOf(const std::vector<Values>& histories)
{
  Eigen::MatrixXd all(histories.size(), histories[0].size());
  for (Index k = 0; k < all.rows(); ++k)
  {
    all.row(k) = Eigen::RowVectorXd::Map(histories[k].data(), all.cols());
  }
  return all.colwise() - all.rowwise().mean();
}

/// The largest error of the first amplitudes against those of the whole matrix, as a share of each.
double errorOfModes(const std::vector<Values>& histories, Index count)
{
  const Eigen::MatrixXd all = centredOf(histories);
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> plain(all.transpose() * all / all.rows());
  const ModeShapes::Result found = modesWith(histories, count, false);
  double error = 0;
  for (Index k = 0; k < count; ++k)
  {
    const Index place = all.cols() - 1 - k;
    const Eigen::VectorXd wanted =
        plain.eigenvectors().col(place) * std::sqrt(plain.eigenvalues()[place]);
    const Eigen::VectorXd own = found.amplitudes.modes.col(k);
    const Eigen::VectorXd projected = all.transpose() * found.shapes.col(k) / all.rows();
    error = std::max({error, std::min((own - wanted).norm(), (own + wanted).norm()) / wanted.norm(),
                      (own - projected).norm() / wanted.norm()});
  }
  return error;
}

std::vector<Return> everyCycle(double first, double length, int count, int iterate = 1)
{
  std::vector<Return> returns(count);
  for (int k = 0; k < count; ++k)
  {
    returns[k] = {0, 0, 0, first + k * length, iterate * length};
  }
  return returns;
}

Values wholeNumbers(Index count)
{
  return fieldOf(1, count, [](double, double step) { return step; })[0];
}

} // namespace

TEST(FlowModes, AreThoseOfTheWholeMatrixOnASmallMesh)
{
  Random random(3);
  EXPECT_LT(errorOfModes(fieldOf(90, 70, [&](double, double) { return random.normal(); }), 6),
            1e-6);
}

TEST(FlowModes, AreNearlySoFromASketch)
{
  Random random(4);
  const auto noisy = [&](double x, double step)
  { return travelling(x, step) + 0.1 * random.normal(); };
  const double error = errorOfModes(fieldOf(20000, 40, noisy), 2);
  EXPECT_LT(error, 0.005);
  EXPECT_GT(error, 1e-6);
}

TEST(FlowModes, StopAtTheRankAndLeaveHarmonicsOutOfTheState)
{
  const auto histories = fieldOf(60, 400,
                                 [](double x, double step) {
                                   return std::sin(0.29 * step - 2 * M_PI * x) +
                                          0.3 * std::sin(0.58 * step - 4 * M_PI * x);
                                 });
  const ModeShapes::Result found = modesWith(histories);
  EXPECT_EQ(found.amplitudes.modes.cols(), 4);
  EXPECT_EQ(found.amplitudes.settling.start, 0);
  EXPECT_EQ(found.amplitudes.state(), (std::vector<Index>{0, 1}));
  EXPECT_NEAR(found.amplitudes.shareOf(0) + found.amplitudes.shareOf(1), 1 / 1.09, 0.005);
  EXPECT_NEAR(found.mean[7], meanOf(histories[7]), 1e-12);
}

TEST(FlowModes, AStartUpDoesNotSetThem)
{
  const auto impulsive = fieldOf(50, 800,
                                 [](double x, double step) {
                                   return travelling(x, step) + 40 * x * x * std::exp(-step / 15);
                                 });
  const Amplitudes settled = modesWith(impulsive).amplitudes;
  EXPECT_TRUE(settled.settling.settles);
  EXPECT_NEAR(settled.settling.start, 150, 50);
  EXPECT_LT(settled.modes.col(0).cwiseAbs().maxCoeff(), 1);
  EXPECT_GT(modesWith(impulsive, 6, false).amplitudes.modes.col(0).cwiseAbs().maxCoeff(), 10);

  const auto late =
      fieldOf(50, 800,
              [](double x, double step)
              { return travelling(x, step) / std::hypot(1, std::exp((420 - step) / 25)); });
  EXPECT_NEAR(modesWith(late).amplitudes.settling.start, 500, 60);

  const auto dying = fieldOf(
      50, 800, [](double x, double step) { return travelling(x, step) * std::exp(-step / 200); });
  const Settling endless = modesWith(dying).amplitudes.settling;
  EXPECT_FALSE(endless.settles);
  EXPECT_EQ(endless.start, 200);
}

TEST(FlowModes, RoundingHasNoneAndAFaintSoundHas)
{
  Random random(5);
  const auto modesOf = [](const auto& u)
  { return modesWith(fieldOf(40, 300, u)).amplitudes.modes.cols(); };
  EXPECT_EQ(modesOf([](double x, double) { return 0.1 + x; }), 0);
  EXPECT_EQ(modesOf([&](double, double) { return 2 + 1e-5 * std::round(0.4 * random.normal()); }),
            0);
  EXPECT_EQ(modesOf([](double x, double step) { return 101325 + 0.2 * std::sin(0.3 * step - x); }),
            2);
}

TEST(FlowModes, APlaceThatIsBlankedForAWhileAddsNoJump)
{
  auto histories =
      fieldOf(40, 300, [](double x, double step) { return 1000 + travelling(x, step); });
  const double variance = modesWith(histories).amplitudes.variance;
  std::fill_n(histories[3].begin(), 20, missing);
  std::fill_n(histories[4].begin() + 100, 20, HUGE_VAL);
  std::fill_n(histories[5].begin(), 300, missing);
  const ModeShapes::Result found = modesWith(histories);
  EXPECT_NEAR(found.amplitudes.variance / variance, 1, 0.05);
  EXPECT_TRUE(found.shapes.allFinite());
  EXPECT_NEAR(found.mean[3], 1003, 0.1);
  EXPECT_TRUE(std::isnan(found.mean[5]));
}

TEST(PhaseAverage, AFewStepsACycleGiveASmoothCycle)
{
  constexpr double length = 3.37;
  const auto shape = [](double phase) { return std::exp(2 * std::cos(2 * M_PI * phase)); };
  const Values times = wholeNumbers(400);
  for (const int iterate : {1, 2})
  {
    const PhaseFit fit(everyCycle(1.5, length, 130, iterate), times, 11 * iterate);
    EXPECT_EQ(fit.cycles, 117 / iterate);
    Eigen::VectorXd values(fit.sums.steps.size());
    std::transform(fit.sums.steps.begin(), fit.sums.steps.end(), values.begin(),
                   [&](Index step) { return shape((times[step] - 1.5) / length); });
    const Eigen::VectorXd factors = fit.sums.weights.transpose() * values;
    for (const double phase : {0.0, 0.13, 0.5, 0.91})
    {
      EXPECT_NEAR(harmonicsAt(phase, fit.harmonics).dot(factors), shape(iterate * phase), 1e-5);
    }
    EXPECT_EQ(fit.warning(11), "");
  }
}

TEST(PhaseAverage, StepsThatAreLockedToTheCycleAllowFewHarmonics)
{
  const PhaseFit fit(everyCycle(0.3, 8, 20), wholeNumbers(200), 11);
  EXPECT_EQ(fit.harmonics, 3);
  EXPECT_NE(fit.warning(11).find("only 3 harmonics"), std::string::npos);
  EXPECT_THROW(PhaseFit(everyCycle(500, 8, 20), wholeNumbers(200), 11), Error);
}

TEST(PhaseAverage, CrossingsAreListedOnceAndInterpolated)
{
  const Values times{0, 1, 2.5, 3, 4, 6, 7, 9};
  EXPECT_EQ(crossingsAmong(everyCycle(-1, 2, 6, 2), times), (Values{1, 3, 5, 7, 9}));
  for (const double time : {0.2, 3.7, 9.0})
  {
    const StepWeights sum = interpolationAt(time, times);
    double value = 0;
    for (std::size_t k = 0; k < sum.steps.size(); ++k)
    {
      value += sum.weights(static_cast<Index>(k)) * std::pow(times[sum.steps[k]], 5);
    }
    EXPECT_NEAR(value, std::pow(time, 5), 1e-8);
  }
}
