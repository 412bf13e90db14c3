#pragma once

#include "vtkOrdinalSignalFilter.h"

namespace ordinal
{
class Samples;
struct Embedding;
} // namespace ordinal

/**
 * Rebuilds the attractor from one signal by delay embedding, or from several channels.
 *
 * Port 0 is a polyline, broken at gaps. Point i is (x[i], x[i+T], x[i+2T]), or NaN when its delay
 * vector holds a gap, and carries the arrays of sample i. Port 1 has the curves behind an automatic
 * choice, and no rows when nothing was automatic. Several channels are the first coordinates, and
 * their delayed values follow only where Dimension asks for more. Port 2 is a smooth line through
 * the points of a flow of up to 20,000 samples, and is otherwise empty.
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

  // The properties, which xml/ describes.
  vtkSetMacro(Dimension, int);
  vtkSetMacro(Projection, int);
  vtkSetMacro(MaximumPoints, int);

  ///@{
  /// What the last execution used; with a composite input, for its last block.
  int GetChosenDimension() const { return static_cast<int>(this->ReportedNumber("Dimension")); }
  const char* GetDrawnChannels() const { return this->Reported("Axes"); }
  const char* GetDimensionCriterion() const { return this->Reported("DimensionCriterion"); }
  ///@}

protected:
  vtkDelayEmbeddingFilter();
  ~vtkDelayEmbeddingFilter() override = default;

  void Prepare() override;
  vtkDataObject* SeriesIn(vtkDataObject* block) override;
  void ExecuteBlock(const ordinal::Series& series, const Outputs& outputs) override;

private:
  ordinal::Embedding Choose(const ordinal::Samples& x, const std::vector<double>& units, bool isMap,
                            vtkIdType halfSpan, vtkDataObject* curves);

  int MaximumPoints = 0;
  vtkDataObject* Map = nullptr; ///< The block, while the series behind it is embedded.
  int Dimension = 3;
  int Projection = FirstCoordinates;
};
