#include "Package.h"

#include "Announcement.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqCoreUtilities.h>
#include <pqPipelineSource.h>
#include <pqPluginManager.h>
#include <pqServer.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkPythonInterpreter.h>
#include <vtkSMProxy.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMTrace.h>

#include <QDir>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QWidget>

#include <dlfcn.h>

namespace
{
bool isCalling = false;
}

bool loadMainPlugin()
{
  pqServer* server = pqActiveObjects::instance().activeServer();
  const auto loaded = [server]
  { return server && server->proxyManager()->HasDefinition("filters", "OrdinalPartitionFilter"); };
  Dl_info self{};
  if (server && !loaded() && dladdr(reinterpret_cast<void*>(&loadMainPlugin), &self) != 0)
  {
    const QDir folder(QFileInfo(QFile::decodeName(self.dli_fname)).canonicalPath());
    pqApplicationCore::instance()->getPluginManager()->loadExtension(
        server, QDir::cleanPath(folder.filePath("../OrdinalSections/OrdinalSections.so")), nullptr,
        false);
  }
  return loaded();
}

void callPackage(const QString& function, const QString& traced)
{
  if (!traced.isEmpty())
  {
    const QByteArray line = QString("from ordinal_sections import %1\n%1()").arg(traced).toUtf8();
    SM_SCOPED_TRACE(TraceText).arg(line.constData());
  }
  SM_SCOPED_TRACE(BlockTraceItems);
  const QScopedValueRollback<bool> calling(isCalling, true);
  const Announcement announcement;
  vtkPythonInterpreter::Initialize();
  // ParaView's importer for the packages in plugins comes with servermanager.
  const QString script = "__import__('paraview.servermanager')\n"
                         "__import__('ordinal_sections').%1()\n";
  vtkPythonInterpreter::RunSimpleString(script.arg(function).toUtf8().constData());
  pqApplicationCore::instance()->render();
}

void callAsStep(const QString& label, const QString& function, const QString& traced)
{
  BEGIN_UNDO_SET(label);
  callPackage(function, traced);
  acceptAnalyses();
  END_UNDO_SET();
}

bool isCallingPackage()
{
  return isCalling;
}

void applyChanges()
{
  auto* panel = pqCoreUtilities::mainWidget()->findChild<QWidget*>("propertiesPanel");
  pqPipelineSource* source = pqActiveObjects::instance().activeSource();
  if (panel && source && source->modifiedState() != pqProxy::UNMODIFIED)
  {
    QMetaObject::invokeMethod(panel, "apply");
  }
}

void acceptAnalyses()
{
  pqServerManagerModel* model = pqApplicationCore::instance()->getServerManagerModel();
  for (pqPipelineSource* source : model->findItems<pqPipelineSource*>())
  {
    vtkSMProxy* proxy = source->getProxy();
    if (source->modifiedState() == pqProxy::UNINITIALIZED &&
        (proxy->HasAnnotation("OrdinalRole") || proxy->HasAnnotation("OrdinalHelper")))
    {
      source->setModifiedState(pqProxy::UNMODIFIED);
    }
  }
}
