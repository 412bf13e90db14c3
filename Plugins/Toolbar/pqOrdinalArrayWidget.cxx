#include "pqOrdinalArrayWidget.h"

#include <QComboBox>

pqOrdinalArrayWidget::pqOrdinalArrayWidget(vtkSMProxy* proxy, vtkSMProperty* property,
                                           QWidget* parent)
    : pqArraySelectorPropertyWidget(property, proxy, parent)
{
  auto* list = this->findChild<QComboBox*>();
  const auto tidy = [list]
  {
    for (int k = 0; k < list->count(); ++k)
    {
      if (list->itemText(k).startsWith("(automatic)"))
      {
        list->setItemIcon(k, {});
      }
    }
  };
  tidy();
  connect(list->model(), &QAbstractItemModel::rowsInserted, list, tidy, Qt::QueuedConnection);
}
