#pragma once

#include <pqPropertyWidget.h>

#include <QEvent>

/// The widget of a report or a button. ParaView disables it, as its property holds no setting, and
/// the XML does for the sake of ParaView's own boxes. Here that would only grey it.
class pqOrdinalEnabledWidget : public pqPropertyWidget
{
public:
  using pqPropertyWidget::pqPropertyWidget;

protected:
  void changeEvent(QEvent* event) override
  {
    if (event->type() == QEvent::EnabledChange && !this->isEnabled())
    {
      this->setEnabled(true);
    }
    pqPropertyWidget::changeEvent(event);
  }
};
