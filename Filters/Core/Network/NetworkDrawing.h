#pragma once

#include "Core/Network/Network.h"
#include "Core/Network/NetworkLayout.h"

namespace ordinal
{

/// A band in the plane, as its two rims in turn: left, right, left, right.
using Ribbon = std::vector<Point>;

/// A network as flat shapes. Nodes are rings, and edges are arrows whose width follows the
/// logarithm of their count.
struct NetworkDrawing
{
  static constexpr double nodeRadius = 0.3;

  struct Ring
  {
    Node node;
    Point centre;
    Ribbon shape;
  };
  struct Arrow
  {
    Edge edge;
    Point beside;  ///< Just outside it, near its middle.
    Point outward; ///< The direction there that leads away from it.
    Ribbon shape;
  };
  std::vector<Ring> rings;
  std::vector<Arrow> arrows; ///< The heaviest last.
};

/// Draws the `mostNodes` nodes with the most windows, and the heaviest edges among them, up to ten
/// a node.
NetworkDrawing draw(const Network& network, Index mostNodes);

} // namespace ordinal
