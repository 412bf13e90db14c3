#pragma once

#include "Plain/Span.h"

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

struct zip;

namespace ordinal
{

/// A zip archive, such as an .npz file or a workbook.
class Zip
{
public:
  /// Throws when it is damaged, or would unpack beyond the limit.
  Zip(const std::string& path, Index bytes);

  /// Of its members, in their order.
  const std::vector<std::string>& names() const { return names_; }

  /// Unpacked; -1 when there is no such member.
  Index sizeOf(const std::string& name) const;

  /// Hands over a member block by block.
  void read(const std::string& name, const std::function<void(std::string_view)>& take) const;
  std::string read(const std::string& name) const;

private:
  struct Member
  {
    Index place = 0;
    Index size = 0;
  };

  std::shared_ptr<::zip> archive_;
  std::vector<std::string> names_;
  std::map<std::string, Member> members_;
};

} // namespace ordinal
