#pragma once

#include <QString>

/// Loads the main plugin from the folder beside this one's, unless it is loaded already. Returns
/// whether its proxies are there.
bool loadMainPlugin();

/// Calls a function of the package ordinal_sections, and renders. A Python trace gets one call, of
/// the function `traced` unless that is empty, in place of the hundreds of steps that it takes.
void callPackage(const QString& function, const QString& traced);

/// The same as one step to undo, with the filters that it makes accepted.
void callAsStep(const QString& label, const QString& function, const QString& traced);

/// Whether such a call is under way, and has let ParaView handle events.
bool isCallingPackage();

/// Presses Apply if the active source still waits for it.
void applyChanges();

/// Tells the GUI that the filters of an analysis have run. It would otherwise wait for Apply, and
/// then show them all in the active view.
void acceptAnalyses();
