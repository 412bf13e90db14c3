#pragma once

#include <QActionGroup>

/// The Analyze Time Series action, on a toolbar and in the Tools menu.
class pqOrdinalActions : public QActionGroup
{
  Q_OBJECT

public:
  explicit pqOrdinalActions(QObject* parent);

private:
  static void analyze();
};
