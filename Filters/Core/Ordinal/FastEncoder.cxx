#include "Core/Ordinal/FastEncoder.h"

#include "Core/Ordinal/Encoder.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Ordinal/FastEncoder.cxx"
#include <hwy/foreach_target.h>

#include <hwy/cache_control.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ordinal::HWY_NAMESPACE
{
namespace hn = hwy::HWY_NAMESPACE;

using Reals = hn::ScalableTag<double>;
using Integers = hn::RebindToSigned<Reals>;

/// Value i's term of the id: its weight, for each of the values after it that is below it.
template <int order, int i, int... after>
HWY_INLINE hn::Vec<Integers> termOf(const double* HWY_RESTRICT x, Index delay,
                                    std::integer_sequence<int, after...> /*unused*/)
{
  constexpr PartitionId factor = factorial(order - 1 - i);
  const auto weight = hn::Set(Integers(), factor);
  const auto value = hn::LoadU(Reals(), x + i * delay);
  auto term = hn::Zero(Integers());
  ((term = hn::IfThenElse(
        hn::RebindMask(Integers(), hn::Lt(hn::LoadU(Reals(), x + (i + 1 + after) * delay), value)),
        hn::Add(term, weight), term)),
   ...);
  return term;
}

/// Encodes a window in each lane, and returns how many of `count` windows that covered. The loops
/// over a window are folds, so that they are unrolled and its values stay in registers.
template <int order, int... i>
Index encodeLanes(const double* HWY_RESTRICT x, Index delay, Index count,
                  std::int64_t* HWY_RESTRICT ids, std::integer_sequence<int, i...> /*unused*/)
{
  const auto lanes = static_cast<Index>(hn::Lanes(Reals()));
  const auto zero = hn::Zero(Reals());
  Index k = 0;
  for (; k + lanes <= count; k += lanes)
  {
    auto id = hn::Zero(Integers());
    ((id = hn::Add(
          id, termOf<order, i>(x + k, delay, std::make_integer_sequence<int, order - 1 - i>()))),
     ...);
    // Zero times NaN or infinity is NaN.
    auto poison = hn::Mul(hn::LoadU(Reals(), x + k + (order - 1) * delay), zero);
    ((poison = hn::MulAdd(hn::LoadU(Reals(), x + k + i * delay), zero, poison)), ...);
    const auto valid = hn::RebindMask(Integers(), hn::Eq(poison, zero));
    hn::StoreU(hn::IfThenElse(valid, id, hn::Set(Integers(), noWindow)), Integers(), ids + k);
  }
  return k;
}

#if HWY_TARGET != HWY_SCALAR // It cannot view a lane as two halves.
/// The same in O(order) comparisons a window, for an order up to 12 and a short span. It first
/// counts, for each sample and each j, how many of the next j values are below it, in four bits
/// for each j. Each digit of a window's id is then one such count.
template <int order, int... i>
Index encodeShared(const double* HWY_RESTRICT x, Index delay, Index count,
                   std::int64_t* HWY_RESTRICT ids, std::integer_sequence<int, i...> /*unused*/)
{
  constexpr Index block = 1024;
  const hn::RebindToUnsigned<Reals> wide;
  const hn::Repartition<std::uint32_t, Reals> narrow;
  const auto lanes = static_cast<Index>(hn::Lanes(Reals()));
  const auto zero = hn::Zero(Reals());
  const Index span = (order - 1) * delay;
  const Index counted = nextMultiple(block + span + 1, lanes);
  HWY_ALIGN std::uint64_t counts[2 * block];
  Index first = 0;
  for (; span <= block / 2 && first + counted <= count; first += block)
  {
    for (Index k = 0; k < counted; k += lanes)
    {
      hwy::Prefetch(ids + first + k);
      const double* at = x + first + k;
      const auto value = hn::LoadU(Reals(), at);
      // The top bit marks a sample that is not finite.
      auto packed = hn::IfThenZeroElse(hn::RebindMask(wide, hn::Eq(hn::Mul(value, zero), zero)),
                                       hn::Set(wide, 1ULL << 63));
      ((packed = hn::Add(
            packed,
            hn::IfThenElseZero(
                hn::RebindMask(wide, hn::Lt(hn::LoadU(Reals(), at + (i + 1) * delay), value)),
                hn::Set(wide, 0x11111111111ULL >> 4 * i << 4 * i)))),
       ...);
      hn::Store(packed, wide, counts + k);
    }
    for (Index k = 0; k < block; k += lanes)
    {
      hwy::Prefetch(x + first + counted + k);
      auto id = hn::Zero(wide);
      auto marks = hn::LoadU(wide, counts + k + span);
      ((marks = hn::Or(marks, hn::LoadU(wide, counts + k + i * delay))), ...);
      ((id = hn::Add(
            id,
            hn::MulEven(
                hn::BitCast(narrow, hn::And(hn::ShiftRight<4 * (order - 2 - i)>(
                                                hn::LoadU(wide, counts + k + i * delay)),
                                            hn::Set(wide, 15))),
                hn::Set(narrow,
                        std::integral_constant<PartitionId, factorial(order - 1 - i)>::value)))),
       ...);
      // noWindow has every bit set.
      hn::StoreU(
          hn::Or(hn::BitCast(Integers(), id), hn::BroadcastSignBit(hn::BitCast(Integers(), marks))),
          Integers(), ids + first + k);
    }
  }
  return first;
}
#endif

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
  constexpr auto positions = std::make_integer_sequence<int, highest - 1>();
  Index done = 0;
#if HWY_TARGET != HWY_SCALAR
  if constexpr (highest >= 8 && highest <= 12)
  {
    done = encodeShared<highest>(x, delay, count, ids, positions);
  }
#endif
  return done + encodeLanes<highest>(x + done, delay, count - done, ids + done, positions);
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
