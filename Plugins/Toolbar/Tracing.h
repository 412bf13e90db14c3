#pragma once

class pqPipelineSource;
class pqView;

// What ParaView 5.11 leaves out of a Python trace, without which it would not run in pvpython.

/// The spreadsheet of a reader goes into the GUI's first layout, which pvpython lacks.
void traceFirstLayout(pqPipelineSource* source);

/// A selection in a chart is traced as one on the active source, before the chart's own becomes
/// that. In our charts this makes it so in time.
void traceSelectionsOf(pqView* view);
