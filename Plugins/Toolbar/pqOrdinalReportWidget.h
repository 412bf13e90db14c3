#pragma once

#include <pqPropertyWidget.h>

class QLabel;

/// Shows what a filter reports as wrapped text. ParaView's own boxes cut it off, and look as if
/// they could be edited.
class pqOrdinalReportWidget : public pqPropertyWidget
{
  Q_OBJECT

public:
  pqOrdinalReportWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);

protected:
  void changeEvent(QEvent* event) override;

private:
  Q_SLOT void refresh();

  QLabel* Label;
};
