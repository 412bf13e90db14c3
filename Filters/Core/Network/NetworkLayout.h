#pragma once

#include "Plain/Span.h"

#include <complex>
#include <vector>

namespace ordinal
{

/// A point or a direction in the plane.
using Point = std::complex<double>;

/// A link between two nodes, by their positions in a list.
struct Link
{
  Index from = 0;
  Index to = 0;
};

/// Places nodes so that their distances match those along the links, and none is nearer than 1 to
/// another: classical scaling, then stress majorisation. Up to six go on a circle. The result
/// depends on nothing but the arguments. Memory is quadratic in `nodes`.
std::vector<Point> layOut(Index nodes, Span<const Link> links);

} // namespace ordinal
