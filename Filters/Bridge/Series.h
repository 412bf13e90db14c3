#pragma once

#include "Plain/Piece.h"

class vtkDataObject;

namespace ordinal
{

/// One series, or this rank's piece of it.
struct Series
{
  /// Called on every rank, each with its own `data`, which may be null or empty. The pieces follow
  /// one another in the order of the ranks. Throws when they are parts of a grid or a mesh that do
  /// not.
  Series(vtkDataObject* data, const Processes& processes, const Work& work);

  vtkDataObject* data;
  Piece piece;
};

} // namespace ordinal
