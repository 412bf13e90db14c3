#include "pqOrdinalActions.h"

#include "Package.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqPipelineSource.h>
#include <pqUndoStack.h>

#include <QAction>
#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QTimer>

pqOrdinalActions::pqOrdinalActions(QObject* parent) : QActionGroup(parent)
{
  QAction* action = this->addAction(QIcon(":/OrdinalSections/Analyze.svg"), "Analyze Time Series");
  action->setObjectName("AnalyzeTimeSeries");
  action->setStatusTip("Draws the return map of the selected source, with every choice automatic.");
  connect(action, &QAction::triggered, this, &pqOrdinalActions::analyze);

  pqActiveObjects& active = pqActiveObjects::instance();
  action->setEnabled(active.activeSource() != nullptr);
  connect(&active, &pqActiveObjects::sourceChanged, action,
          [action](pqPipelineSource* source) { action->setEnabled(source != nullptr); });
  // Later, since the menus may not be built yet.
  QTimer::singleShot(0, action,
                     [action]
                     {
                       if (auto* tools =
                               pqCoreUtilities::mainWidget()->findChild<QMenu*>("menuTools"))
                       {
                         tools->addSeparator();
                         tools->addAction(action);
                       }
                     });
}

void pqOrdinalActions::analyze()
{
  if (!loadMainPlugin())
  {
    QMessageBox::warning(pqCoreUtilities::mainWidget(), "Analyze Time Series",
                         "Load the plugin OrdinalSections first, in Tools > Manage Plugins. With a "
                         "server, load it there too.");
    return;
  }
  // A source that was just opened still waits for Apply.
  auto* apply = pqCoreUtilities::mainWidget()->findChild<QWidget*>("propertiesPanel");
  if (apply && pqActiveObjects::instance().activeSource()->modifiedState() != pqProxy::UNMODIFIED)
  {
    QMetaObject::invokeMethod(apply, "apply");
  }

  QApplication::setOverrideCursor(Qt::WaitCursor);
  BEGIN_UNDO_SET("Analyze Time Series");
  callPackage("_toolbar.analyze_and_report", "analyze_active");
  acceptAnalyses();
  END_UNDO_SET();
  QApplication::restoreOverrideCursor();
}
