#pragma once

#include <QObject>
#include <QTimer>

class pqPipelineSource;

/// Makes panels and views follow the pipeline and the selection.
class pqOrdinalFollower : public QObject
{
  Q_OBJECT

public:
  explicit pqOrdinalFollower(QObject* parent);

private:
  void dataUpdated(pqPipelineSource* source);

  // One change sends many signals, in the midst of ParaView's own work. These wait for its end.
  QTimer Redraw;
  QTimer Select;
};
