#include "Browser.h"

#include <pqCoreUtilities.h>
#include <pqPipelineBrowserWidget.h>
#include <pqPipelineModel.h>
#include <pqPipelineSource.h>
#include <vtkSMProxy.h>

#include <QAbstractProxyModel>

namespace
{

bool areHelpersShown = false;

/// Closes the steps of an analysis that have only outputs and links below them. Returns whether
/// `index` is a source or a filter, or has one below it.
bool closeOutputs(pqPipelineBrowserWidget* browser, const QModelIndex& index)
{
  auto* shown = qobject_cast<QAbstractProxyModel*>(browser->getModel());
  auto* model = shown ? qobject_cast<pqPipelineModel*>(shown->sourceModel()) : nullptr;
  bool hasSteps = false;
  for (int row = 0; model && row < shown->rowCount(index); ++row)
  {
    hasSteps |= closeOutputs(browser, shown->index(row, 0, index));
  }
  if (!model || model->getTypeFor(shown->mapToSource(index)) != pqPipelineModel::Proxy)
  {
    return hasSteps;
  }
  auto* source = qobject_cast<pqPipelineSource*>(model->getItemFor(shown->mapToSource(index)));
  if (!hasSteps && source && source->getProxy()->HasAnnotation("OrdinalRole"))
  {
    browser->collapse(index);
  }
  return true;
}

} // namespace

void hideHelpers()
{
  for (auto* browser : pqCoreUtilities::mainWidget()->findChildren<pqPipelineBrowserWidget*>())
  {
    browser->setAnnotationFilterMatching(false);
    browser->disableAnnotationFilter();
    if (!areHelpersShown)
    {
      browser->enableAnnotationFilter("OrdinalHelper");
    }
    // A change of the filter closes every branch.
    browser->expandAll();
    if (!areHelpersShown)
    {
      closeOutputs(browser, {});
    }
  }
}

void showHelpers(bool areShown)
{
  areHelpersShown = areShown;
  hideHelpers();
}
