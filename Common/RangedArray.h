#pragma once

#include "Plain/Piece.h"
#include "Plain/Statistics.h"

#include <vtkDataArray.h>
#include <vtkSmartPointer.h>

#include <cmath>

namespace ordinal
{

/// A VTK array in every respect, but one that finds its range quickly. ParaView asks for the range
/// of each new array, twice, and Debian's build then takes 40 ns a value: many times what the
/// filters take to compute it.
template <class Array>
class RangedArray : public Array
{
public:
  static vtkSmartPointer<Array> make()
  {
    auto* array = new RangedArray;
    array->InitializeObjectBase();
    return vtk::TakeSmartPointer<Array>(array);
  }

  /// Spares even the quick search, until `array` is modified.
  static void tell(vtkDataArray* array, const Extremes& range)
  {
    auto& ranged = dynamic_cast<RangedArray&>(*array);
    ranged.told_ = range;
    ranged.toldAt_ = array->GetMTime();
  }

protected:
  using Array::ComputeFiniteScalarRange;
  using Array::ComputeScalarRange;

  bool ComputeScalarRange(double* range) override
  {
    range[0] = told_.low;
    range[1] = told_.high;
    return toldAt_ == this->GetMTime() || this->scan(range) || Array::ComputeScalarRange(range);
  }

  bool ComputeFiniteScalarRange(double* range) override
  {
    // VTK keeps the plain range, which is also the finite one unless it is infinite.
    if (this->GetNumberOfComponents() == 1)
    {
      this->GetRange(range, 0);
      if (range[0] <= range[1] && std::isfinite(range[0]) && std::isfinite(range[1]))
      {
        return true;
      }
    }
    return Array::ComputeFiniteScalarRange(range);
  }

private:
  bool scan(double* range)
  {
    using Value = typename Array::ValueType;
    struct Bounds
    {
      Value low = std::numeric_limits<Value>::max();
      Value high = std::numeric_limits<Value>::lowest();

      void add(Value lowest, Value highest)
      {
        low = lowest < low ? lowest : low;
        high = highest > high ? highest : high;
      }
    };
    const Value* values = this->GetPointer(0);
    const auto add = [values](Range chunk, Bounds& bounds)
    {
      Bounds some = bounds;
      for (Index i = chunk.begin; i < chunk.end; ++i)
      {
        // Most values change nothing, and a branch on that does not wait for the last value.
        if (sizeof(Value) < 8 || values[i] < some.low || values[i] > some.high)
        {
          some.add(values[i], values[i]);
        }
      }
      bounds = some;
    };
    Piece whole(this->GetNumberOfComponents() == 1 ? this->GetNumberOfValues() : 0);
    whole.work.threads = whole.size > (Index{1} << 20) ? availableCores() : 1;
    Bounds all;
    for (const Bounds& some : whole.accumulate(Bounds(), add))
    {
      all.add(some.low, some.high);
    }
    range[0] = static_cast<double>(all.low);
    range[1] = static_cast<double>(all.high);
    return all.low <= all.high;
  }

  Extremes told_;
  vtkMTimeType toldAt_ = 0;
};

} // namespace ordinal
