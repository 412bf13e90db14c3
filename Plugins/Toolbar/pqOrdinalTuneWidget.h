#pragma once

#include "pqOrdinalEnabledWidget.h"

/// The button that sets a chain of filters to what Analyze Time Series would choose.
class pqOrdinalTuneWidget : public pqOrdinalEnabledWidget
{
  Q_OBJECT

public:
  pqOrdinalTuneWidget(vtkSMProxy* proxy, vtkSMProperty* property, QWidget* parent = nullptr);
};
