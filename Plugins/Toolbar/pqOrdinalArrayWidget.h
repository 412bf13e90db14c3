#pragma once

#include <pqArraySelectorPropertyWidget.h>

/// ParaView's list of arrays, without the sign of "forbidden" that it gives to "(automatic)".
class pqOrdinalArrayWidget : public pqArraySelectorPropertyWidget
{
  Q_OBJECT

public:
  pqOrdinalArrayWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);
};
