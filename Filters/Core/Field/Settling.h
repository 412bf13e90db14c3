#pragma once

#include "Plain/Span.h"

#include <Eigen/Core>

namespace ordinal
{

/// How a simulation begins.
struct Settling
{
  Index start = 0;     ///< The steps of its start-up, which are left out.
  bool settles = true; ///< Otherwise it still drifts at its end, and they are the first quarter.
};

/// `steps` has a column for each. There is a start-up where the first of them lie far outside all
/// that the last ones do, and it lasts until they are inside.
Settling settlingOf(const Eigen::MatrixXd& steps);

} // namespace ordinal
