#include "Support/Fixtures/Archives.h"

#include "Plain/Error.h"

#include <zip.h>
#include <zlib.h>

namespace ordinal::fixtures
{
namespace
{

std::string cellXml(const std::string& cell)
{
  if (cell.empty())
  {
    return "<c/>";
  }
  const std::string rest = cell.substr(1);
  switch (cell[0])
  {
  case '\'':
    return text("<c t='inlineStr'><is><t><![CDATA[", rest, "]]></t></is></c>");
  case '$':
    return text("<c t='s'><v>", rest, "</v></c>");
  case '#':
    return text("<c t='e'><v>", cell, "</v></c>");
  case '=':
    return text("<c><f>", rest, "</f><v/></c>");
  case '@':
    return text("<c s='1'><v>", rest, "</v></c>");
  case ':':
    return text("<c s='2'><v>", rest, "</v></c>");
  default:
    return text("<c><v>", cell, "</v></c>");
  }
}

std::string relationXml(const std::string& id, const char* type, const std::string& target)
{
  return text("<Relationship Id='", id, "' Type='relationships/", type, "' Target='", target,
              "'/>");
}

} // namespace

std::string gzipped(const std::string& content)
{
  const TemporaryFile file;
  gzFile packed = gzopen(file.path().c_str(), "wb");
  gzwrite(packed, content.data(), content.size());
  gzclose(packed);
  return file.content();
}

std::string zipped(const std::vector<Member>& members, bool isCompressed)
{
  const TemporaryFile file;
  zip_t* archive = zip_open(file.path().c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
  for (const auto& [name, content] : members)
  {
    const auto place = zip_file_add(
        archive, name.c_str(), zip_source_buffer(archive, content.data(), content.size(), 0), 0);
    zip_set_file_compression(archive, place, isCompressed ? ZIP_CM_DEFLATE : ZIP_CM_STORE, 0);
    // The same bytes at every run.
    constexpr std::time_t someDay = 1700000000;
    zip_file_set_mtime(archive, place, someDay, 0);
  }
  zip_close(archive);
  return file.content();
}

std::string sheet(const std::string& lines)
{
  std::string xml = "<worksheet><sheetData>";
  std::istringstream input(lines);
  for (std::string line; std::getline(input, line);)
  {
    xml += "<row>";
    std::istringstream cells(line);
    for (std::string cell; std::getline(cells, cell, '|');)
    {
      xml += cellXml(cell);
    }
    xml += "</row>";
  }
  return xml + "</sheetData></worksheet>";
}

std::vector<Member> workbookParts(const std::vector<Member>& sheets, bool countsFrom1904)
{
  std::string relations = relationXml("a", "styles", "styles.xml") +
                          relationXml("b", "sharedStrings", "sharedStrings.xml");
  std::string list;
  for (std::size_t k = 1; k <= sheets.size(); ++k)
  {
    relations += relationXml(text(k), "worksheet", text("worksheets/sheet", k, ".xml"));
    list += text("<sheet name='", sheets[k - 1].name, "' id='", k, "'/>");
  }
  std::vector<Member> parts{
      {"_rels/.rels", text("<Relationships>", relationXml("a", "officeDocument", "xl/workbook.xml"),
                           "</Relationships>")},
      {"xl/_rels/workbook.xml.rels", text("<Relationships>", relations, "</Relationships>")},
      {"xl/workbook.xml", text("<workbook><workbookPr date1904='", countsFrom1904, "'/><sheets>",
                               list, "</sheets></workbook>")},
      {"xl/styles.xml",
       "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]yyyy\\-mm\\-dd'/></numFmts>"
       "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='21'/></cellXfs></styleSheet>"},
      {"xl/sharedStrings.xml", "<sst><si><t>shared</t></si></sst>"}};
  for (std::size_t k = 1; k <= sheets.size(); ++k)
  {
    parts.push_back({text("xl/worksheets/sheet", k, ".xml"), sheets[k - 1].content});
  }
  return parts;
}

std::string workbook(const std::vector<Member>& sheets, bool countsFrom1904)
{
  return zipped(workbookParts(sheets, countsFrom1904));
}

} // namespace ordinal::fixtures
