#include "Tracing.h"

#include <pqActiveObjects.h>
#include <pqContextView.h>
#include <pqDataRepresentation.h>
#include <pqPipelineSource.h>
#include <vtkCallbackCommand.h>
#include <vtkNew.h>
#include <vtkSMProxy.h>
#include <vtkSMTrace.h>

namespace
{

void activateShownSource(vtkObject*, unsigned long, void*, void*)
{
  pqView* view = pqActiveObjects::instance().activeView();
  if (!vtkSMTrace::GetActiveTracer() || !view || !view->getProxy()->HasAnnotation("OrdinalPanel"))
  {
    return;
  }
  for (pqRepresentation* shown : view->getRepresentations())
  {
    if (auto* data = qobject_cast<pqDataRepresentation*>(shown); data && data->isVisible())
    {
      pqActiveObjects::instance().setActivePort(data->getOutputPortFromInput());
    }
  }
}

} // namespace

void traceFirstLayout(pqPipelineSource* source)
{
  if (QString(source->getProxy()->GetXMLName()) == "TimeSeriesReader")
  {
    SM_SCOPED_TRACE(TraceText).arg("if not GetLayouts():\n    CreateLayout('Layout #1')");
  }
}

void traceSelectionsOf(pqView* view)
{
  if (qobject_cast<pqContextView*>(view))
  {
    vtkNew<vtkCallbackCommand> command;
    command->SetCallback(activateShownSource);
    constexpr float beforeParaView = 1;
    vtkObject::SafeDownCast(view->getProxy()->GetClientSideObject())
        ->AddObserver(vtkCommand::SelectionChangedEvent, command, beforeParaView);
  }
}
