#include "pqOrdinalStarter.h"

#include "Package.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqObjectBuilder.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <vtkSMProxy.h>
#include <vtkSMTrace.h>

#include <QTimer>

namespace
{

/// ParaView reads information properties at Apply, often before the filter has run, and never
/// when it runs because of a change upstream.
void refreshReports(pqPipelineSource* source)
{
  if (source->getProxy()->GetProperty("Status"))
  {
    QTimer::singleShot(0, source, [source] { source->getProxy()->UpdatePropertyInformation(); });
  }
}

} // namespace

void pqOrdinalStarter::start()
{
  // Later, since ParaView may still be starting, and cannot load one plugin while it loads another.
  QTimer::singleShot(0, this,
                     [this]
                     {
                       loadMainPlugin();
                       connect(pqApplicationCore::instance()->getServerManagerModel(),
                               &pqServerManagerModel::dataUpdated, this, refreshReports);
                       connect(pqApplicationCore::instance()->getObjectBuilder(),
                               &pqObjectBuilder::filterCreated, this,
                               &pqOrdinalStarter::presentOnceApplied);
                     });
}

void pqOrdinalStarter::presentOnceApplied(pqPipelineSource* filter)
{
  if (!QStringList{"FirstReturnMapFilter", "DelayEmbeddingFilter", "OrdinalNetworkFilter"}.contains(
          filter->getProxy()->GetXMLName()))
  {
    return;
  }
  auto* once = new QObject(filter);
  const auto present = [filter, once]
  {
    if (filter->modifiedState() != pqProxy::UNMODIFIED || !once->objectName().isEmpty())
    {
      return;
    }
    once->setObjectName("presented");
    if (pqActiveObjects::instance().activeSource() == filter)
    {
      {
        SM_SCOPED_TRACE(TraceText).arg(
            "from ordinal_sections import present_active\npresent_active()");
      }
      SM_SCOPED_TRACE(BlockTraceItems);
      BEGIN_UNDO_SET("Show in Its Own View");
      callPackage("present_active");
      END_UNDO_SET();
      pqApplicationCore::instance()->render();
    }
  };
  // Queued, so that it comes after Apply has shown the filter ParaView's way.
  connect(filter, &pqProxy::modifiedStateChanged, once,
          [once, present] { QTimer::singleShot(0, once, present); });
}
