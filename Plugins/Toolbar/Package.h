#pragma once

#include <QString>

/// Loads the main plugin from the folder beside this one's, unless it is loaded already. Returns
/// whether its proxies are there.
bool loadMainPlugin();

/// Calls a function of ordinal_sections._gui. Returns whether it ended without an exception.
bool callPackage(const QString& function);
