#pragma once

/// Leaves out of the pipeline browser the captions and plots that only serve a view, unless they
/// are to be shown. A helper is known as one only after it has been listed, so this follows each
/// change.
void hideHelpers();

void showHelpers(bool areShown);
