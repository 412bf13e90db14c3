#pragma once

#include "vtkOrdinalSignalFilter.h"

/**
 * Rebuilds the attractor from one signal by delay embedding.
 *
 * Port 0 is a polyline, broken at gaps. Point i is (x[i], x[i+T], x[i+2T]), or NaN when its delay
 * vector holds a gap, and carries the arrays of sample i. Port 1 has the curves behind an automatic
 * choice, and no rows when nothing was automatic.
 */
class VTKORDINALFILTERS_EXPORT vtkDelayEmbeddingFilter : public vtkOrdinalSignalFilter
{
public:
  static vtkDelayEmbeddingFilter* New();
  vtkTypeMacro(vtkDelayEmbeddingFilter, vtkOrdinalSignalFilter);
  vtkDelayEmbeddingFilter(const vtkDelayEmbeddingFilter&) = delete;
  void operator=(const vtkDelayEmbeddingFilter&) = delete;

  enum Axes
  {
    FirstCoordinates,
    PrincipalComponents
  };

  /// The number of values in a delay vector; 1 draws the signal against time. Default 3.
  vtkSetMacro(Dimension, int);

  /// The Axes on which delay vectors are drawn. Default FirstCoordinates.
  vtkSetMacro(Projection, int);

protected:
  vtkDelayEmbeddingFilter();
  ~vtkDelayEmbeddingFilter() override = default;

  void Prepare() override;
  void ExecuteBlock(vtkDataObject* series, const std::vector<vtkDataObject*>& outputs) override;

private:
  int Dimension = 3;
  int Projection = FirstCoordinates;
};
