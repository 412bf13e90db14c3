#include "Core/Signal/Interpolation.h"

#include "Plain/Statistics.h"

namespace ordinal
{

Interpolant::Interpolant(const Samples& x, Index from) : start_(x[from]), end_(x[from + 1])
{
  if (!isFinite(start_) || !isFinite(end_))
  {
    return;
  }
  int last = 1;
  for (count_ = 2; count_ < points; ++count_)
  {
    const bool left = isFinite(x[from + first_ - 1]);
    const bool right = isFinite(x[from + last + 1]);
    if (left && (!right || -first_ < last))
    {
      --first_;
    }
    else if (right)
    {
      ++last;
    }
    else
    {
      break;
    }
  }
  for (int k = 0; k < count_; ++k)
  {
    differences_[k] = x[from + first_ + k];
  }
  for (int order = 1; order < count_; ++order)
  {
    for (int k = count_ - 1; k >= order; --k)
    {
      differences_[k] = (differences_[k] - differences_[k - 1]) / order;
    }
  }
}

double Interpolant::operator()(double share) const
{
  if (share == 0 || share == 1)
  {
    return share == 0 ? start_ : end_;
  }
  double value = count_ > 0 ? 0 : missing;
  for (int k = count_ - 1; k >= 0; --k)
  {
    value = value * (share - first_ - k) + differences_[k];
  }
  return value;
}

double Interpolant::slope(double share) const
{
  double value = 0;
  double slope = 0;
  for (int k = count_ - 1; k >= 0; --k)
  {
    slope = slope * (share - first_ - k) + value;
    value = value * (share - first_ - k) + differences_[k];
  }
  return slope;
}

} // namespace ordinal
