#pragma once

#include "vtkOrdinalSignalFilter.h"

#include <memory>

/**
 * Says whether a signal is periodic, quasi-periodic, chaotic or noise, or why that is undecided.
 *
 * Port 0 has one row, with the verdict and its evidence. Port 1 has the points of a chart that
 * shows it, and port 2 the forecast errors of the signal and its surrogates. The optional second
 * input is the table of a vtkLyapunovExponentFilter; without it, the exponent is estimated here.
 *
 * @sa vtkLyapunovExponentFilter vtkPeriodicOrbitFilter
 */
class VTKORDINALFILTERS_EXPORT vtkRegimeFilter : public vtkOrdinalSignalFilter
{
public:
  static vtkRegimeFilter* New();
  vtkTypeMacro(vtkRegimeFilter, vtkOrdinalSignalFilter);
  vtkRegimeFilter(const vtkRegimeFilter&) = delete;
  void operator=(const vtkRegimeFilter&) = delete;

  /// The number of Fourier surrogates. The default, 39, is the fewest.
  vtkSetMacro(Surrogates, int);

  /// Decides the surrogates. Default 1.
  vtkSetMacro(Seed, int);

  /// The verdict and its evidence, in a sentence.
  const char* GetSummary() const { return this->Reported("Summary"); }

  /// Of several channels, the one that shows the verdict; empty when that is the signal.
  const char* GetJudgedChannel() const { return this->Reported("JudgedChannel"); }

protected:
  vtkRegimeFilter();
  ~vtkRegimeFilter() override;

  void Prepare() override;
  void ExecuteBlock(const ordinal::Series& series, const Outputs& outputs) override;
  void FinishBlock(const Others& others, const Outputs& outputs) override;

private:
  /// What ExecuteBlock() gathers, on the first rank with samples.
  struct Gathered;

  int Surrogates = 39;
  int Seed = 1;
  std::unique_ptr<Gathered> Pending;
};
