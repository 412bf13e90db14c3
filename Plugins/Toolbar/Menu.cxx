#include "Menu.h"

#include <pqCoreUtilities.h>

#include <QMenu>

#include <utility>
#include <vector>

namespace
{

void arrange(QMenu* menu)
{
  static const std::vector<std::pair<QString, QStringList>> jobs{
      {"The method, in order",
       {"OrdinalPartition", "PartitionEntropy", "FirstReturnMap", "DelayEmbedding"}},
      {"Before it", {"SeriesChoice", "Survey", "SignalConditioning", "NoiseReduction"}},
      {"Dynamics",
       {"Regime", "LyapunovExponent", "LyapunovSpectrum", "PeriodicOrbit", "SymbolicDynamics",
        "OrdinalNetwork", "Forecast"}},
      {"Figures",
       {"PowerSpectrum", "Divergence", "CorrelationDimension", "Recurrence", "OrdinalPlot"}},
      {"Sweeps and simulations",
       {"BifurcationDiagram", "FlowModes", "OrdinalField", "PhaseAverage", "PointHistory"}}};
  const QList<QAction*> actions = menu->actions();
  if (actions.isEmpty() || actions.first()->isSeparator())
  {
    return;
  }
  for (const auto& [job, filters] : jobs)
  {
    menu->addSection(job);
    for (const QString& filter : filters)
    {
      for (QAction* action : actions)
      {
        if (action->objectName() == filter + "Filter")
        {
          menu->removeAction(action);
          menu->addAction(action);
        }
      }
    }
  }
}

} // namespace

void arrangeMenu()
{
  auto* filters = pqCoreUtilities::mainWidget()->findChild<QMenu*>("menuFilters");
  if (!filters)
  {
    return;
  }
  // ParaView sorts by name, and makes its menus anew whenever a plugin is loaded.
  QObject::connect(filters, &QMenu::aboutToShow, filters,
                   [filters]
                   {
                     for (QMenu* ours : filters->findChildren<QMenu*>("Ordinal Sections"))
                     {
                       arrange(ours);
                     }
                   });
}
