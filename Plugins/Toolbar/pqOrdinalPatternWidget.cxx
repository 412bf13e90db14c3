#include "pqOrdinalPatternWidget.h"

#include <pqCoreUtilities.h>
#include <vtkCommand.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>

#include <QComboBox>
#include <QVBoxLayout>

pqOrdinalPatternWidget::pqOrdinalPatternWidget(vtkSMProxy* proxy, vtkSMProperty* property,
                                               QWidget* parent)
    : pqPropertyWidget(proxy, parent), List(new QComboBox(this))
{
  this->List->setObjectName("ComboBox");
  this->List->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(this->List);
  connect(this->List, &QComboBox::currentTextChanged, this, &pqOrdinalPatternWidget::patternChosen);
  pqCoreUtilities::connect(proxy->GetProperty("AvailablePatterns"), vtkCommand::ModifiedEvent, this,
                           SLOT(refill()));
  this->addPropertyLink(this, "pattern", SIGNAL(patternChosen()), property);
}

QString pqOrdinalPatternWidget::pattern() const
{
  return this->List->currentText();
}

void pqOrdinalPatternWidget::setPattern(const QString& pattern)
{
  const vtkSMPropertyHelper available(this->proxy(), "AvailablePatterns");
  QStringList patterns;
  for (unsigned k = 0; k < available.GetNumberOfElements(); ++k)
  {
    patterns.append(available.GetAsString(k));
  }
  if (!patterns.contains(pattern))
  {
    patterns.append(pattern);
  }
  const QSignalBlocker quiet(this->List);
  this->List->clear();
  this->List->addItems(patterns);
  this->List->setCurrentText(pattern);
}

void pqOrdinalPatternWidget::refill()
{
  this->setPattern(this->pattern());
}
