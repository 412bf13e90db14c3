#pragma once

#include <string>
#include <vector>

namespace ordinal
{

/// The bytes that this process can be given.
double availableMemory();

/// Throws when `bytes` is more than that, so that a huge request is refused
/// before the system ends ParaView. The message reads "`what` needs ... `cure`".
void requireMemory(double bytes, const std::string& what, const std::string& cure);

/// Asks for huge pages under a large new array. Filling it then takes a fraction of the time.
void preferHugePages(void* array, std::size_t bytes);

/// An empty vector with room for `size` items, on huge pages.
template <class Item>
std::vector<Item> roomFor(std::size_t size)
{
  std::vector<Item> items;
  items.reserve(size);
  preferHugePages(items.data(), size * sizeof(Item));
  return items;
}

/// A vector of `size` equal items, on huge pages.
template <class Item>
std::vector<Item> largeArray(std::size_t size, Item value = {})
{
  std::vector<Item> items = roomFor<Item>(size);
  items.resize(size, value);
  return items;
}

} // namespace ordinal
