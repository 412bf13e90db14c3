#include "Core/Signal/Smoothing.h"

#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <Eigen/QR>

namespace ordinal
{
namespace
{

/// Orthonormal polynomials on `length` points, a column each. Q Q^T is the least-squares fit.
Eigen::MatrixXd polynomials(Index length, int degree)
{
  const Index terms = std::min<Index>(degree + 1, length);
  Eigen::MatrixXd powers = Eigen::MatrixXd::Ones(length, terms);
  for (Index k = 1; k < terms; ++k)
  {
    powers.col(k) = powers.col(k - 1).cwiseProduct(Eigen::VectorXd::LinSpaced(length, -1, 1));
  }
  return powers.householderQr().householderQ() * Eigen::MatrixXd::Identity(length, terms);
}

class Smoother
{
public:
  explicit Smoother(const Smoothing& smoothing)
      : smoothing_(smoothing), weights_(smoothing.weights()),
        basis_(polynomials(smoothing.length, smoothing.degree))
  {
  }

  /// Writes the part `wanted` of the finite stretch `run` of x to `out`, which is indexed like x.
  void apply(const double* x, Range run, Range wanted, double* out) const
  {
    const Index length = smoothing_.length;
    const Index half = length / 2;
    if (run.size() < length)
    {
      fit(polynomials(run.size(), smoothing_.degree), x, run.begin, run.within(wanted), out);
      return;
    }
    const Range middle = run.widened(-half, -half);
    fit(basis_, x, run.begin, Range{run.begin, middle.begin}.within(wanted), out);
    fit(basis_, x, run.end - length, Range{middle.end, run.end}.within(wanted), out);

    // Summing differences from the centre keeps a flat stretch exactly flat, and so tied.
    constexpr Index block = 512;
    const Range inner = middle.within(wanted);
    for (Index begin = inner.begin; begin < inner.end; begin += block)
    {
      const Index size = std::min(block, inner.end - begin);
      const auto at = [&](Index offset)
      { return Eigen::Map<const Eigen::ArrayXd>(x + begin + offset, size); };
      Eigen::Map<Eigen::ArrayXd> sum(out + begin, size);
      sum = 0;
      for (Index k = 1; k <= half; ++k)
      {
        sum += weights_[half + k] * ((at(k) - at(0)) + (at(-k) - at(0)));
      }
      sum += at(0);
    }
  }

private:
  static void fit(const Eigen::MatrixXd& basis, const double* x, Index first, Range wanted,
                  double* out)
  {
    if (wanted.size() == 0)
    {
      return;
    }
    const Eigen::VectorXd values =
        Eigen::Map<const Eigen::ArrayXd>(x + first, basis.rows()) - x[first];
    const Eigen::VectorXd fitted = basis * (basis.transpose() * values);
    for (Index i = wanted.begin; i < wanted.end; ++i)
    {
      out[i] = basis.rows() > basis.cols() ? x[first] + fitted[i - first] : x[i];
    }
  }

  Smoothing smoothing_;
  std::vector<double> weights_;
  Eigen::MatrixXd basis_;
};

} // namespace

void requireValid(const Smoothing& smoothing)
{
  requireRange("SmoothingLength", smoothing.length, 1, 100001);
  requireRange("SmoothingDegree", smoothing.degree, 0, 9);
  const int shortest = smoothing.degree / 2 * 2 + 3;
  if (smoothing.length % 2 == 0 || (smoothing.length > 1 && smoothing.length < shortest))
  {
    throw Error("SmoothingLength is ", smoothing.length, ". With SmoothingDegree ",
                smoothing.degree, ", set it to an odd number from ", shortest,
                ", or to 1 for no smoothing.");
  }
}

std::vector<double> Smoothing::weights() const
{
  const Eigen::MatrixXd basis = polynomials(length, degree);
  const Eigen::VectorXd centre = basis * basis.row(length / 2).transpose();
  return {centre.data(), centre.data() + length};
}

void smooth(const Samples& x, const Smoothing& smoothing, Span<double> smoothed)
{
  const Piece& piece = x.piece();
  const Index reach = smoothing.length;
  const Samples wider = x.reaching(reach);
  const Smoother smoother(smoothing);
  const auto smoothChunk = [&](int, Range chunk)
  {
    std::vector<double> scratch;
    const auto values = wider.read(chunk.widened(reach, reach), scratch);
    std::vector<double> out(values.size(), missing);
    const Range wanted{reach, reach + chunk.size()};
    for (const double* end = values.begin(); end != values.end();)
    {
      const double* begin = std::find_if(end, values.end(), isFinite);
      end = std::find_if_not(begin, values.end(), isFinite);
      const Range run{begin - values.begin(), end - values.begin()};
      if (run.within(wanted).size() > 0)
      {
        smoother.apply(values.data(), run, wanted, out.data());
      }
    }
    std::copy_n(out.begin() + reach, chunk.size(), piece.slice(smoothed, chunk).begin());
  };
  piece.work.forEachChunk(piece.held, Work::chunk, smoothChunk);
}

std::vector<double> smooth(Span<const double> x, const Smoothing& smoothing)
{
  const Piece whole(x.size());
  std::vector<double> smoothed(x.size());
  smooth(Samples(whole, x), smoothing, smoothed);
  return smoothed;
}

} // namespace ordinal
