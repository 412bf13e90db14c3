#include "pqOrdinalStarter.h"

#include "Menu.h"
#include "Package.h"
#include "Tracing.h"
#include "pqOrdinalFollower.h"

#include <pqActiveObjects.h>
#include <pqApplicationCore.h>
#include <pqObjectBuilder.h>
#include <pqPipelineSource.h>
#include <pqServerManagerModel.h>
#include <vtkPVXMLElement.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>

#include <QTimer>

void pqOrdinalStarter::start()
{
  // Later, since ParaView may still be starting, and cannot load one plugin while it loads another.
  QTimer::singleShot(0, this, &pqOrdinalStarter::begin);
}

void pqOrdinalStarter::begin()
{
  loadMainPlugin();
  arrangeMenu();
  new pqOrdinalFollower(this);
  pqApplicationCore* core = pqApplicationCore::instance();
  connect(core->getObjectBuilder(), &pqObjectBuilder::filterCreated, this,
          &pqOrdinalStarter::presentOnceApplied);
  connect(core->getObjectBuilder(), &pqObjectBuilder::sourceCreated, this, traceFirstLayout);
  connect(core->getServerManagerModel(), &pqServerManagerModel::viewAdded, this, traceSelectionsOf);
}

void pqOrdinalStarter::presentOnceApplied(pqPipelineSource* filter)
{
  // A filter asks for this in its XML.
  vtkPVXMLElement* hints = filter->getProxy()->GetHints();
  if (!hints || !hints->FindNestedElementByName("OrdinalPresent"))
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
    filter->getProxy()->UpdatePropertyInformation();
    if (!QString(vtkSMPropertyHelper(filter->getProxy(), "Status").GetAsString()).isEmpty())
    {
      return;
    }
    once->setObjectName("presented");
    if (pqActiveObjects::instance().activeSource() == filter)
    {
      callAsStep("Present Result", "present_active", "present_active");
    }
  };
  // Queued, so that it comes after Apply has shown the filter ParaView's way.
  connect(filter, &pqProxy::modifiedStateChanged, once,
          [once, present] { QTimer::singleShot(0, once, present); });
}
