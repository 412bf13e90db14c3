#pragma once

#include "vtkOrdinalSignalFilter.h"

#include <memory>

namespace ordinal
{
class RecordedSystem;
struct SurrogateSettings;
struct SystemVerdict;
struct Work;
} // namespace ordinal

/**
 * The base of the filters that gather a system's signals on one rank, and give three tables of it.
 *
 * The optional second input is the table of a vtkLyapunovExponentFilter; without it, the largest
 * exponent is estimated here.
 */
class VTKORDINALFILTERS_EXPORT vtkOrdinalSystemFilter : public vtkOrdinalSignalFilter
{
public:
  vtkTypeMacro(vtkOrdinalSystemFilter, vtkOrdinalSignalFilter);
  vtkOrdinalSystemFilter(const vtkOrdinalSystemFilter&) = delete;
  void operator=(const vtkOrdinalSystemFilter&) = delete;

  /// What was found, in words.
  const char* GetSummary() const { return this->Reported("Summary"); }

protected:
  /// With `modelsOneSignal`, a signal that has no channels beside it is a channel itself.
  explicit vtkOrdinalSystemFilter(bool modelsOneSignal);
  ~vtkOrdinalSystemFilter() override;

  using Judge = std::function<ordinal::SystemVerdict(const ordinal::SurrogateSettings&)>;

  /// Runs on the first rank with samples.
  virtual void Describe(ordinal::RecordedSystem& system, const Judge& judge,
                        const ordinal::Work& work, const Outputs& outputs) = 0;

  void Prepare() override;
  void ExecuteBlock(const ordinal::Series& series, const Outputs& outputs) override;
  void FinishBlock(const Others& others, const Outputs& outputs) override;

private:
  /// What ExecuteBlock() gathers, on the first rank with samples.
  struct Gathered;

  bool ModelsOneSignal;
  std::unique_ptr<Gathered> Pending;
};
