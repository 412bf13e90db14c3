#pragma once

#include <pqPropertyWidget.h>

/// Shows what a filter reports as wrapped text, where ParaView's own boxes would cut it off.
class pqOrdinalReportWidget : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqOrdinalReportWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);

protected:
  void changeEvent(QEvent* event) override;
};
