#pragma once

#include <string>

namespace ordinal
{

/// Throws when `bytes` is more than this process can be given, so that a huge request is refused
/// before the system ends ParaView. The message reads "`what` needs ... `cure`".
void requireMemory(double bytes, const std::string& what, const std::string& cure);

/// Asks for huge pages under a large new array. Filling it then takes a fraction of the time.
void preferHugePages(void* array, std::size_t bytes);

} // namespace ordinal
