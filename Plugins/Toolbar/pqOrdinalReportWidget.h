#pragma once

#include "pqOrdinalEnabledWidget.h"

class QLabel;

/// Shows what a filter reports as wrapped text. ParaView's own boxes cut it off, and look as if
/// they could be edited.
class pqOrdinalReportWidget : public pqOrdinalEnabledWidget
{
  Q_OBJECT

public:
  pqOrdinalReportWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);

private:
  Q_SLOT void refresh();

  QLabel* Label;
};
