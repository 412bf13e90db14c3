#include "Core/Signal/Fourier.h"

#include <unsupported/Eigen/FFT>

namespace ordinal
{

struct Fourier::Plan
{
  Eigen::FFT<double> fft;
};

Fourier::Fourier(Index size) : size_(size), plan_(std::make_unique<Plan>())
{
  plan_->fft.SetFlag(Eigen::FFT<double>::HalfSpectrum);
}

Fourier::~Fourier() = default;

Coefficients Fourier::forward(std::vector<double> values)
{
  values.resize(size_);
  Coefficients coefficients;
  plan_->fft.fwd(coefficients, values);
  return coefficients;
}

std::vector<double> Fourier::inverse(const Coefficients& coefficients)
{
  std::vector<double> values(size_);
  plan_->fft.inv(values.data(), coefficients.data(), size_);
  return values;
}

std::vector<double> Fourier::lagSums(const std::vector<double>& values)
{
  Coefficients powers = forward(values);
  std::for_each(powers.begin(), powers.end(), [](auto& one) { one = std::norm(one); });
  return inverse(powers);
}

Index fastSizeUpTo(Index size)
{
  for (Index quarter = size / 4; quarter > 1; --quarter)
  {
    Index rest = quarter;
    for (const Index prime : {2, 3, 5})
    {
      while (rest % prime == 0)
      {
        rest /= prime;
      }
    }
    if (rest == 1)
    {
      return 4 * quarter;
    }
  }
  return 4;
}

} // namespace ordinal
