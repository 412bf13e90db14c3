#include "Core/Ordinal/Runs.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Core/Ordinal/Runs.cxx"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ordinal::HWY_NAMESPACE
{
namespace hn = hwy::HWY_NAMESPACE;

/// Writes the places from 1 at which the id changes, and returns their number. With `only`, those
/// at which it changes to or from that id.
template <bool hasOnly>
HWY_INLINE Index changesOf(const PartitionId* HWY_RESTRICT ids, Index size, PartitionId only,
                           Index* HWY_RESTRICT changes)
{
  const hn::CappedTag<std::int64_t, 8> tag; // A mask is then one byte.
  const auto lanes = static_cast<Index>(hn::Lanes(tag));
  const auto* values = reinterpret_cast<const std::int64_t*>(ids);
  Index count = 0;
  Index i = 1;
  // Highway 1.0's Compress() is several times slower than walking the bits of a mask.
  for (; i + 64 <= size; i += 64)
  {
    std::uint64_t changed = 0;
    HWY_UNROLL(8)
    for (Index k = 0; k < 64; k += lanes)
    {
      const auto here = hn::LoadU(tag, values + i + k);
      std::uint8_t bits[8] = {};
      hn::StoreMaskBits(tag,
                        hasOnly ? hn::Eq(here, hn::Set(tag, only))
                                : hn::Ne(here, hn::LoadU(tag, values + i + k - 1)),
                        bits);
      changed |= std::uint64_t{bits[0]} << k;
    }
    if (hasOnly)
    {
      changed ^= changed << 1 | (ids[i - 1] == only ? 1 : 0);
    }
    // Several at a time, whether there are so many or not, to make the loop's end predictable.
    constexpr int together = hasOnly ? 4 : 12;
    Index* to = changes + count;
    count += static_cast<Index>(hwy::PopCount(changed));
    do
    {
      HWY_UNROLL(12)
      for (int k = 0; k < together; ++k, changed &= changed - 1)
      {
        *to++ = i + static_cast<Index>(hwy::Num0BitsBelowLS1Bit_Nonzero64(changed | 1ULL << 63));
      }
    } while (changed != 0);
  }
  for (; i < size; ++i)
  {
    changes[count] = i;
    count += (hasOnly ? (ids[i] == only) != (ids[i - 1] == only) : ids[i] != ids[i - 1]) ? 1 : 0;
  }
  return count;
}

Index findChanges(const PartitionId* ids, Index size, const PartitionId* only, Index* changes)
{
  return only ? changesOf<true>(ids, size, *only, changes)
              : changesOf<false>(ids, size, 0, changes);
}

} // namespace ordinal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ordinal
{

HWY_EXPORT(findChanges);

const Runs& Runs::of(Span<const PartitionId> ids, const PartitionId* only)
{
  constexpr Index excess = 16;
  thread_local Runs runs;
  runs.starts_.resize(std::max<std::size_t>(runs.starts_.size(), ids.size() + excess));
  runs.count_ = ids.empty() ? 0
                            : 1 + HWY_DYNAMIC_DISPATCH(findChanges)(ids.data(), ids.size(), only,
                                                                    runs.starts_.data() + 1);
  runs.starts_[runs.count_] = ids.size();
  return runs;
}

} // namespace ordinal
#endif
