#include "pqOrdinalActions.h"

#include "Browser.h"
#include "Package.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqFileDialog.h>
#include <pqObjectBuilder.h>
#include <pqPipelineSource.h>
#include <pqUndoStack.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSourceProxy.h>

#include <QAction>
#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>

namespace
{

/// Asks for files, and makes our reader of them the active source. Returns false if none is chosen.
bool openRecording()
{
  pqServer* server = pqActiveObjects::instance().activeServer();
  // The reader knows a format by its content, whatever its name.
  pqFileDialog dialog(server, pqCoreUtilities::mainWidget(),
                      "Choose a recording, or several of a sweep", {}, "All files (*)");
  dialog.setObjectName("RecordingDialog");
  dialog.setFileMode(pqFileDialog::ExistingFiles);
  if (dialog.exec() != QDialog::Accepted)
  {
    return false;
  }
  QStringList files;
  for (const QStringList& group : dialog.getAllSelectedFiles())
  {
    files += group;
  }
  BEGIN_UNDO_SET("Open a Recording");
  pqPipelineSource* reader = pqApplicationCore::instance()->getObjectBuilder()->createReader(
      "sources", files.size() > 1 ? "SweepReader" : "TimeSeriesReader", files, server);
  END_UNDO_SET();
  pqActiveObjects::instance().setActiveSource(reader);
  return reader != nullptr;
}

/// Whether the source reads a file that holds a sweep, and the user wants its diagram.
bool isSweepWanted(pqPipelineSource* source)
{
  vtkSMSourceProxy* reader = source->getSourceProxy();
  if (!reader->GetProperty("HeldRuns"))
  {
    return false;
  }
  reader->UpdatePipeline();
  reader->UpdatePropertyInformation();
  const auto reported = [&](const char* name)
  { return QString(vtkSMPropertyHelper(reader, name).GetAsString()); };
  if (reported("HeldRuns") != "Settings" && reported("SteppedColumn").isEmpty())
  {
    return false;
  }
  QMessageBox question(QMessageBox::Question, "Analyze Time Series",
                       "The file holds runs at several settings of a parameter.",
                       QMessageBox::NoButton, pqCoreUtilities::mainWidget());
  question.setObjectName("SweepOffer");
  QPushButton* diagram =
      question.addButton("Draw Their Bifurcation Diagram", QMessageBox::AcceptRole);
  diagram->setObjectName("Diagram");
  question.addButton("Analyze One Signal", QMessageBox::RejectRole)->setObjectName("Signal");
  question.exec();
  return question.clickedButton() == diagram;
}

} // namespace

pqOrdinalActions::pqOrdinalActions(QObject* parent) : QActionGroup(parent)
{
  QAction* action = this->addAction(QIcon(":/OrdinalSections/Analyze.svg"), "Analyze Time Series");
  action->setObjectName("AnalyzeTimeSeries");
  action->setStatusTip(
      "Analyses the selected source, or asks for a file, with every choice automatic.");
  connect(action, &QAction::triggered, this, &pqOrdinalActions::analyze);

  auto* helpers = new QAction("Show Ordinal Plot Helpers", action);
  helpers->setObjectName("ShowOrdinalPlotHelpers");
  helpers->setStatusTip(
      "Lists in the pipeline browser the captions and plots behind the overview.");
  helpers->setCheckable(true);
  connect(helpers, &QAction::toggled, showHelpers);
  // Later, since the menus may not be built yet.
  QTimer::singleShot(0, action,
                     [action, helpers]
                     {
                       if (auto* tools =
                               pqCoreUtilities::mainWidget()->findChild<QMenu*>("menuTools"))
                       {
                         tools->addSeparator();
                         tools->addAction(action);
                         tools->addAction(helpers);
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
  if (!pqActiveObjects::instance().activeSource() && !openRecording())
  {
    return;
  }
  applyChanges();

  const bool isSweep = isSweepWanted(pqActiveObjects::instance().activeSource());
  QApplication::setOverrideCursor(Qt::WaitCursor);
  callAsStep("Analyze Time Series",
             isSweep ? "_toolbar.sweep_and_report" : "_toolbar.analyze_and_report",
             isSweep ? "sweep_active" : "analyze_active");
  QApplication::restoreOverrideCursor();
}
