#include "Formats/Workbook/Xml.h"

#include "Plain/Error.h"

#include <exception>
#include <expat.h>

namespace ordinal
{
namespace
{

std::string_view withoutPrefix(std::string_view name)
{
  return name.substr(name.find(':') + 1);
}

/// An exception must not pass through expat, so it is kept until that returns.
struct Walk
{
  XML_Parser parser;
  const XmlHandlers& handlers;
  double elementsLeft;
  std::exception_ptr fault = nullptr;
  int depth = 0;

  template <class Handler, class Argument>
  void call(const Handler& handler, const Argument& argument)
  {
    try
    {
      if (handler && !fault)
      {
        handler(argument);
      }
    }
    catch (...)
    {
      fault = std::current_exception();
      XML_StopParser(parser, XML_FALSE);
    }
  }
};

void onOpen(void* data, const char* name, const char** attributes)
{
  constexpr int deepest = 100;
  auto& walk = *static_cast<Walk*>(data);
  if (++walk.depth > deepest || --walk.elementsLeft < 0)
  {
    XML_StopParser(walk.parser, XML_FALSE);
  }
  walk.call(walk.handlers.open, XmlElement{withoutPrefix(name), attributes});
}

void onClose(void* data, const char* name)
{
  auto& walk = *static_cast<Walk*>(data);
  --walk.depth;
  walk.call(walk.handlers.close, withoutPrefix(name));
}

void onText(void* data, const char* letters, int count)
{
  auto& walk = *static_cast<Walk*>(data);
  walk.call(walk.handlers.text, std::string_view(letters, count));
}

void onDocumentType(void* data, const char*, const char*, const char*, int)
{
  XML_StopParser(static_cast<Walk*>(data)->parser, XML_FALSE);
}

} // namespace

std::string_view XmlElement::operator[](std::string_view attribute) const
{
  for (const char* const* pair = attributes; *pair; pair += 2)
  {
    if (withoutPrefix(pair[0]) == attribute)
    {
      return pair[1];
    }
  }
  return {};
}

void walkXml(const Zip& archive, const std::string& member, const XmlHandlers& handlers,
             double mostElements)
{
  if (archive.sizeOf(member) < 0)
  {
    return;
  }
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
      XML_ParserCreate(nullptr), XML_ParserFree);
  Walk walk{parser.get(), handlers, mostElements};
  XML_SetUserData(parser.get(), &walk);
  XML_SetElementHandler(parser.get(), onOpen, onClose);
  XML_SetCharacterDataHandler(parser.get(), onText);
  XML_SetStartDoctypeDeclHandler(parser.get(), onDocumentType);
  // expat goes over an unfinished tag again with every block.
  constexpr Index longestTag = Index{1} << 20;
  Index given = 0;
  archive.read(member,
               [&](std::string_view some)
               {
                 given += static_cast<Index>(some.size());
                 const bool isSound =
                     XML_Parse(parser.get(), some.data(), static_cast<int>(some.size()),
                               some.empty()) == XML_STATUS_OK;
                 if (walk.fault)
                 {
                   std::rethrow_exception(walk.fault);
                 }
                 if (!isSound || given - XML_GetCurrentByteIndex(parser.get()) > longestTag)
                 {
                   throw Error("The workbook is damaged, or too large. Export the sheet as CSV.");
                 }
               });
}

} // namespace ordinal
