#include "pqOrdinalFollower.h"

#include "Package.h"

#include <pqApplicationCore.h>
#include <pqOutputPort.h>
#include <pqPipelineSource.h>
#include <pqSelectionManager.h>
#include <pqServerManagerModel.h>
#include <pqUndoStack.h>
#include <pqView.h>
#include <vtkSMProxy.h>

#include <algorithm>

namespace
{

pqServerManagerModel* model()
{
  return pqApplicationCore::instance()->getServerManagerModel();
}

/// Python is slow to start, so sessions that make no use of the package are spared it.
template <class Item, class Test>
bool anyProxy(const Test& test)
{
  const auto items = model()->findItems<Item*>();
  return std::any_of(items.begin(), items.end(),
                     [&](Item* item) { return test(item->getProxy()); });
}

/// What merely follows is no step to undo: it follows again when its cause is undone.
void follow(QTimer& timer, const QString& function, const QString& traced)
{
  BEGIN_UNDO_EXCLUDE();
  callPackage(function, traced);
  END_UNDO_EXCLUDE();
  timer.stop(); // The call has set it off again.
}

} // namespace

pqOrdinalFollower::pqOrdinalFollower(QObject* parent) : QObject(parent)
{
  this->Redraw.setSingleShot(true);
  this->Select.setSingleShot(true);
  connect(model(), &pqServerManagerModel::dataUpdated, this, &pqOrdinalFollower::dataUpdated);
  connect(
      qobject_cast<pqSelectionManager*>(pqApplicationCore::instance()->manager("SelectionManager")),
      &pqSelectionManager::selectionChanged, this, [this] { this->Select.start(); });

  const auto isPanel = [](vtkSMProxy* view) { return view->HasAnnotation("OrdinalPanel"); };
  connect(&this->Redraw, &QTimer::timeout, this,
          [this, isPanel]
          {
            if (anyProxy<pqView>(isPanel))
            {
              follow(this->Redraw, "redraw", "redraw");
            }
          });
  const auto isMap = [](vtkSMProxy* source)
  { return QString(source->GetXMLName()) == "FirstReturnMapFilter"; };
  connect(&this->Select, &QTimer::timeout, this,
          [this, isMap]
          {
            if (anyProxy<pqPipelineSource>(isMap))
            {
              follow(this->Select, "follow_selection", {});
            }
          });
}

void pqOrdinalFollower::dataUpdated(pqPipelineSource* source)
{
  vtkSMProxy* proxy = source->getProxy();
  if (!proxy->GetProperty("Status") || !proxy->GetProperty("Warnings"))
  {
    return;
  }
  // ParaView reads information properties at Apply, often before the filter has run, and never
  // when it runs because of a change upstream.
  QTimer::singleShot(0, source, [proxy] { proxy->UpdatePropertyInformation(); });
  if (!proxy->HasAnnotation("OrdinalHelper"))
  {
    this->Redraw.start();
  }
}
