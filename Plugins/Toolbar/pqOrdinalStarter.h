#pragma once

#include <QObject>

class pqOutputPort;
class pqPipelineSource;

/// Loads the main plugin, gives a filter that is added by hand a view that suits it, and makes a
/// selection on a return map reach the other views.
class pqOrdinalStarter : public QObject
{
  Q_OBJECT

public:
  using QObject::QObject;

  void start();
  void stop() { this->Stopped = true; }

private:
  void presentOnceApplied(pqPipelineSource* filter);
  void followSelection(pqOutputPort* selected);

  bool Following = false;
  bool Stopped = false;
};
