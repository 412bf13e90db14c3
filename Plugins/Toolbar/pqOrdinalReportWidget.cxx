#include "pqOrdinalReportWidget.h"

#include <vtkSMProperty.h>
#include <vtkSMProxy.h>

#include <QEvent>
#include <QLabel>
#include <QVBoxLayout>

pqOrdinalReportWidget::pqOrdinalReportWidget(vtkSMProxy* proxy, vtkSMProperty* property,
                                             QWidget* parent)
    : pqPropertyWidget(proxy, parent)
{
  const QString name = proxy->GetPropertyName(property);
  auto* label = new QLabel(this);
  label->setObjectName("Report");
  label->setTextFormat(Qt::PlainText); // It may quote a file.
  label->setTextInteractionFlags(Qt::TextSelectableByMouse);
  label->setWordWrap(true);
  label->setMinimumWidth(1); // A long path must not widen the panel.
  if (name == "Status" || name == "Warnings")
  {
    label->setStyleSheet(QString("color: black; padding: 4px; background: %1")
                             .arg(name == "Status" ? "#ffd6d6" : "#fff2c2"));
  }
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(label);
  this->setShowLabel(name.endsWith("Criterion"));
  this->addPropertyLink(label, "text", SIGNAL(linkActivated(QString)), property);
}

void pqOrdinalReportWidget::changeEvent(QEvent* event)
{
  // The XML disables reports for the sake of ParaView's boxes. Here that would only grey the text.
  if (event->type() == QEvent::EnabledChange && !this->isEnabled())
  {
    this->setEnabled(true);
  }
  pqPropertyWidget::changeEvent(event);
}
