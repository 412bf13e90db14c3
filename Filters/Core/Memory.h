#pragma once

#include <string>

namespace ordinal
{

/// Throws when `bytes` is more than this process can be given, so that a huge request is refused
/// before the system ends ParaView. The message reads "`what` needs ... `cure`".
void requireMemory(double bytes, const std::string& what, const std::string& cure);

} // namespace ordinal
