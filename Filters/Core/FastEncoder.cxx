#include "Core/FastEncoder.h"

#include "Core/Partition.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/FastEncoder.cxx"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ordinal::HWY_NAMESPACE
{
namespace hn = hwy::HWY_NAMESPACE;

/// Encodes a window in each lane, and returns how many of `count` windows that covered. With the
/// order fixed at compile time, a window stays in registers.
template <int order>
Index encodeLanes(const double* HWY_RESTRICT x, Index delay, Index count,
                  std::int64_t* HWY_RESTRICT ids)
{
  const hn::ScalableTag<double> reals;
  const hn::RebindToSigned<decltype(reals)> integers;
  const auto lanes = static_cast<Index>(hn::Lanes(reals));
  const auto zero = hn::Zero(reals);
  Index k = 0;
  for (; k + lanes <= count; k += lanes)
  {
    auto id = hn::Zero(integers);
    auto poison = zero; // Zero times NaN or infinity is NaN.
    PartitionId weight = 1;
    HWY_UNROLL(18)
    for (int i = order - 1; i >= 0; --i)
    {
      const auto value = hn::LoadU(reals, x + k + i * delay);
      poison = hn::MulAdd(value, zero, poison);
      HWY_UNROLL(18)
      for (int later = i + 1; later < order; ++later)
      {
        const auto below = hn::Lt(hn::LoadU(reals, x + k + later * delay), value);
        id = hn::Add(
            id, hn::IfThenElseZero(hn::RebindMask(integers, below), hn::Set(integers, weight)));
      }
      weight *= order - i;
    }
    const auto valid = hn::RebindMask(integers, hn::Eq(poison, zero));
    hn::StoreU(hn::IfThenElse(valid, id, hn::Set(integers, noWindow)), integers, ids + k);
  }
  return k;
}

template <int highest>
Index encodeUpTo(int order, const double* x, Index delay, Index count, std::int64_t* ids)
{
  if constexpr (highest > 2)
  {
    if (order < highest)
    {
      return encodeUpTo<highest - 1>(order, x, delay, count, ids);
    }
  }
  return encodeLanes<highest>(x, delay, count, ids);
}

Index encodeVectors(int order, const double* x, Index delay, Index count, std::int64_t* ids)
{
  return encodeUpTo<maximumOrder>(order, x, delay, count, ids);
}

} // namespace ordinal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ordinal
{

HWY_EXPORT(encodeVectors);

void encodeFast(Span<const double> x, const Window& window, Span<PartitionId> ids)
{
  // Beyond this stride it is quicker to encode only the windows that are kept.
  constexpr Index longestStride = 8;
  Index done = 0;
  if (window.stride <= longestStride)
  {
    static_assert(sizeof(PartitionId) == sizeof(std::int64_t));
    done = HWY_DYNAMIC_DISPATCH(encodeVectors)(window.order, x.data(), window.delay,
                                               std::min(ids.size(), x.size() - window.span()),
                                               reinterpret_cast<std::int64_t*>(ids.data()));
    done -= done % window.stride;
  }
  for (Index i = 0; window.stride > 1 && i < done; i += window.stride)
  {
    std::fill_n(&ids[i + 1], window.stride - 1, noWindow);
  }
  encode(x.subspan(done, x.size() - done), window, ids.subspan(done, ids.size() - done));
}

} // namespace ordinal
#endif
