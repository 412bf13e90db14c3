#pragma once

#include "Formats/Archives/Zip.h"

namespace ordinal
{

/// An element as it opens. Names are without their prefixes.
struct XmlElement
{
  std::string_view name;
  const char* const* attributes;

  /// Empty when there is none of that name.
  std::string_view operator[](std::string_view attribute) const;
};

/// What to do with the parts of a document; any may be left out, and any may throw.
struct XmlHandlers
{
  std::function<void(const XmlElement&)> open;
  std::function<void(std::string_view name)> close = nullptr;
  std::function<void(std::string_view)> text = nullptr;
};

/// Walks a member of a workbook, if it has that one. A document type is refused, as a workbook has
/// none, and its entities could grow without limit. So are more elements than `mostElements`,
/// each of which may take more memory than it does text.
void walkXml(const Zip& archive, const std::string& member, const XmlHandlers& handlers,
             double mostElements = 1e6);

} // namespace ordinal
