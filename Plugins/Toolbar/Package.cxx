#include "Package.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqPluginManager.h>
#include <pqServer.h>
#include <vtkPythonInterpreter.h>
#include <vtkSMSessionProxyManager.h>

#include <QDir>
#include <QFileInfo>

#include <dlfcn.h>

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

bool callPackage(const QString& function)
{
  vtkPythonInterpreter::Initialize();
  // ParaView's importer for the packages in plugins comes with servermanager.
  const QString script = "__import__('paraview.servermanager')\n"
                         "__import__('ordinal_sections._gui')._gui.%1()\n";
  return vtkPythonInterpreter::RunSimpleString(script.arg(function).toUtf8().constData()) == 0;
}
