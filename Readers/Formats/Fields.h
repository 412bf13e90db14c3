#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ordinal
{

/// Without the spaces and tabs around it.
std::string_view trimmed(std::string_view text);

/// The fields of a line, trimmed and without their quotes. A `delimiter` of ' ' is any run of
/// spaces and tabs.
void splitFields(std::string_view line, char delimiter, std::vector<std::string>& fields);

/// Whether text starts with #N/A, #DIV/0! or the like, which is a missing value and no comment.
bool startsWithSpreadsheetError(std::string_view text);

/// The number in a field, read the same way in every locale: NaN for an empty field, NaN, NA, N/A
/// and a spreadsheet's error; nothing for text.
std::optional<double> numberIn(std::string_view field);

/// `text` itself when it is UTF-8, and otherwise read as Latin-1.
std::string asUtf8(std::string_view text);

} // namespace ordinal
