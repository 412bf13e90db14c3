#pragma once

#include <QString>

/// Loads the main plugin from the folder beside this one's, unless it is loaded already. Returns
/// whether its proxies are there.
bool loadMainPlugin();

/// Calls a function of the package ordinal_sections, and renders. A Python trace gets one call, of
/// the function `traced` unless that is empty, in place of the hundreds of steps that it takes.
void callPackage(const QString& function, const QString& traced);
