#pragma once

#include "Plain/Span.h"

#include <complex>
#include <memory>
#include <vector>

namespace ordinal
{

using Coefficients = std::vector<std::complex<double>>;

/// The discrete Fourier transform of real values, of one size. Use one for each thread.
class Fourier
{
public:
  /// `size` is at least 2. It is fast for one that fastSizeUpTo() gives.
  explicit Fourier(Index size);
  ~Fourier();

  /// From frequency 0 to half the sampling rate. Too few values are padded with zeros.
  Coefficients forward(std::vector<double> values);
  std::vector<double> inverse(const Coefficients& coefficients);

  /// For each lag, the sum of the products of the values that far apart. It holds as far as the
  /// padding goes.
  std::vector<double> lagSums(const std::vector<double>& values);

private:
  struct Plan;

  Index size_;
  std::unique_ptr<Plan> plan_;
};

/// The largest multiple of 4 up to `size`, and at least 4, that has no prime factor above 5.
Index fastSizeUpTo(Index size);

} // namespace ordinal
