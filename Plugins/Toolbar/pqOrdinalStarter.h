#pragma once

#include <QObject>

class pqPipelineSource;

/// Loads the main plugin, starts a pqOrdinalFollower, and gives a filter that is added by hand a
/// view that suits it.
class pqOrdinalStarter : public QObject
{
  Q_OBJECT

public:
  using QObject::QObject;

  void start();
  void stop() {} ///< Qt ends the connections with this object.

private:
  void begin();
  void presentOnceApplied(pqPipelineSource* filter);
};
