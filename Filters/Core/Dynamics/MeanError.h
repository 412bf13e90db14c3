#pragma once

#include "Plain/Span.h"

#include <Eigen/Core>

namespace ordinal
{

/// How values that depend on one another vary between the parts of a record: the coefficients of
/// their slowest cosines, each scaled to vary as the mean does. Unlike the means of batches, these
/// have no edges, at which passing ups and downs would count as lasting.
using SlowVariation = Eigen::Matrix<double, 10, 1>;

/// Fewer values than this have no slow variation apart from their fast one.
constexpr Index fewestToVary = Index{2} * SlowVariation::RowsAtCompileTime;

SlowVariation slowVariationOf(Span<const double> values);

/// Half the width of the 95% interval of the mean.
double marginOf(const SlowVariation& variation);

} // namespace ordinal
