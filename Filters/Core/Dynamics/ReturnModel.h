#pragma once

#include "Plain/Span.h"

#include <optional>
#include <vector>

namespace ordinal
{

/// A smooth map from the last few returns to the next: a Gaussian process with a Matern 5/2 kernel,
/// whose width and noise are those of the highest likelihood.
///
/// Its rival is a linear model of the last six returns, which accounts for cycles, tori and linear
/// noise. Each is judged by its mean error on one return at a time that it was not fitted to.
struct ReturnModel
{
  int dimension = 0;        ///< The earlier returns that it takes.
  double error = missing;   ///< Over the deviation of the returns.
  double lead = missing;    ///< Over the linear model, in nats, less a price for each dimension.
  std::vector<double> logs; ///< The growth of a small separation at each return, in nats.

  /// Whether the returns are plainly a deterministic map.
  bool wins() const;
};

/// `returns` has NaN for gaps. Nothing where they are too few, or all equal.
std::optional<ReturnModel> returnModelOf(Span<const double> returns);

} // namespace ordinal
