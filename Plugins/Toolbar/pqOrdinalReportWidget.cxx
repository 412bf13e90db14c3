#include "pqOrdinalReportWidget.h"

#include <pqCoreUtilities.h>
#include <pqSMAdaptor.h>
#include <vtkCommand.h>
#include <vtkSMProperty.h>
#include <vtkSMProxy.h>

#include <QLabel>
#include <QVBoxLayout>

pqOrdinalReportWidget::pqOrdinalReportWidget(vtkSMProxy* proxy, vtkSMProperty* property,
                                             QWidget* parent)
    : pqOrdinalEnabledWidget(proxy, parent), Label(new QLabel(this))
{
  const QString name = proxy->GetPropertyName(property);
  this->Label->setObjectName("Report");
  this->Label->setTextFormat(Qt::PlainText); // It may quote a file.
  this->Label->setTextInteractionFlags(Qt::TextSelectableByMouse);
  this->Label->setWordWrap(true);
  this->Label->setMinimumWidth(1); // A long path must not widen the panel.
  if (name == "Status" || name == "Warnings")
  {
    this->Label->setStyleSheet(QString("color: black; padding: 4px; background: %1")
                                   .arg(name == "Status" ? "#ffd6d6" : "#fff2c2"));
  }
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(this->Label);
  this->setShowLabel(!QStringList{"Status", "Warnings", "Summary", "Detected"}.contains(name));
  // A property link would write the old report back at Apply.
  this->setProperty(property);
  pqCoreUtilities::connect(property, vtkCommand::ModifiedEvent, this, SLOT(refresh()));
  this->refresh();
}

void pqOrdinalReportWidget::refresh()
{
  const QVariant report = pqSMAdaptor::getElementProperty(this->property());
  this->Label->setText(report.userType() == QMetaType::Double
                           ? QString::number(report.toDouble(), 'g', 4)
                           : report.toString());
}
