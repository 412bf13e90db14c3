#include "pqOrdinalTuneWidget.h"

#include "Package.h"

#include <vtkSMProperty.h>

#include <QComboBox>
#include <QPushButton>
#include <QTimer>
#include <QVBoxLayout>

pqOrdinalTuneWidget::pqOrdinalTuneWidget(vtkSMProxy* proxy, vtkSMProperty* property,
                                         QWidget* parent)
    : pqOrdinalEnabledWidget(proxy, parent)
{
  auto* button = new QPushButton(property->GetXMLLabel(), this);
  button->setObjectName("Tune");
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(button);
  this->setShowLabel(false);
  // Later, since the panel is not yet complete. A long entry would make it wider than its dock, and
  // its messages would then wrap out of sight.
  QTimer::singleShot(0, this,
                     [this]
                     {
                       for (QComboBox* list : this->parentWidget()->findChildren<QComboBox*>())
                       {
                         list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
                       }
                     });
  connect(button, &QPushButton::clicked, this,
          []
          {
            applyChanges();
            callAsStep("Use Automatic Choices", "_toolbar.tune_and_report", "tune_active");
          });
}
