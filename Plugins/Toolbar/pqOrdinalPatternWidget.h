#pragma once

#include <pqPropertyWidget.h>

class QComboBox;

/// The list of patterns. ParaView's own list counts new contents as an edit, which lights Apply
/// after every change upstream, and drops a choice that is not among them.
class pqOrdinalPatternWidget : public pqPropertyWidget
{
  Q_OBJECT
  Q_PROPERTY(QString pattern READ pattern WRITE setPattern NOTIFY patternChosen)

public:
  pqOrdinalPatternWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);

  QString pattern() const;
  void setPattern(const QString& pattern);

  Q_SIGNAL void patternChosen();

private:
  Q_SLOT void refill();

  QComboBox* List;
};
