#include "vtkLyapunovExponentFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/Records.h"
#include "Bridge/RegimeTables.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/UpstreamPatterns.h"
#include "Core/Dynamics/Lyapunov.h"
#include "Plain/Error.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

namespace
{

std::string summaryOf(const Exponent& exponent, const std::string& timeUnit)
{
  const std::string found =
      text("Lyapunov exponent ", rounded(exponent.value), ' ', perUnit(timeUnit), " (95% interval ",
           rounded(exponent.lower), " to ", rounded(exponent.upper), ")",
           exponent.channel.empty() ? "" : ", from \"" + exponent.channel + "\" alone");
  return exponent.isReliable() ? found + "."
         : exponent.lower > 0 && exponent.method != "Curve"
             ? "Rough " + found + ": " + exponent.reason + "."
             : "No reliable Lyapunov exponent (" + exponent.reason + ").";
}

} // namespace

struct vtkLyapunovExponentFilter::Table
{
  struct Row : Exponent
  {
    PartitionId section;
  };
  std::vector<Row> rows;
  std::size_t best = 0; ///< The row that the summary is of.
};

vtkStandardNewMacro(vtkLyapunovExponentFilter);

vtkLyapunovExponentFilter::vtkLyapunovExponentFilter() : vtkOrdinalFilter({Port::Table})
{
  this->vtkAlgorithm::SetNumberOfInputPorts(2);
}

vtkLyapunovExponentFilter::~vtkLyapunovExponentFilter() = default;

void vtkLyapunovExponentFilter::Prepare()
{
  this->Pending.reset();
}

void vtkLyapunovExponentFilter::ExecuteBlock(const Series& series, const Outputs& /*outputs*/)
{
  const ReturnMaps maps = readReturns(series);
  const Index iterate = std::max<Index>(*numberField(series.data, names::returnIterate), 1);
  const auto exponents = exponentsOf(maps, readScales(series.data), iterate, series.piece.work);
  this->Pending = std::make_unique<Table>();
  for (std::size_t k = 0; k < exponents.size(); ++k)
  {
    this->Pending->rows.push_back({exponents[k], maps.sections[k].id});
  }
  this->Pending->best = exponents.empty() ? 0 : &sharpestOf(maps) - maps.sections.data();
}

void vtkLyapunovExponentFilter::FinishBlock(const Others& others, const Outputs& outputs)
{
  const auto table = std::move(this->Pending);
  const Series* series = others[0];
  std::shared_ptr<RecordedSystem> system;
  this->Together(
      [&]
      {
        system =
            series && series->piece.held.size() > 0 ? systemBehind(*series, outputs[0]) : nullptr;
      });
  // The map is on the first process that holds samples, which has the record too.
  this->Together(
      [&]
      {
        if (series && table && !table->rows.empty())
        {
          requireBesideMap(*series);
          if (this->Last && areAlike(*system->signal, *this->Last->signal) &&
              areAlike(system->channels, this->Last->channels))
          {
            system->takeExponentsOf(*this->Last);
          }
          this->Last = system;
          const Exponent& ofSystem = system->exponents(series->piece.work).largest;
          // A curve is of one channel, and cannot speak for the others.
          const bool isOfAll = system->channels.used.size() > 1 && ofSystem.lower > 0;
          for (Exponent& row : table->rows)
          {
            row = isOfAll ? ofSystem : betterOf(row, ofSystem);
          }
          std::stable_sort(table->rows.begin(), table->rows.end(), isBetter);
          table->best = 0;
        }
        if (table)
        {
          this->Write(*table, outputs[0]);
        }
      });
}

void vtkLyapunovExponentFilter::Write(const Table& found, vtkDataObject* output)
{
  const Spelling spelling = spellingOf(output);
  const auto& rows = found.rows;
  const auto count = static_cast<Index>(rows.size());
  vtkFieldData* table = attributesOf(output);
  addColumn<vtkIdTypeArray>(table, names::partitionId, rows, &Table::Row::section);
  addColumn<vtkStringArray>(table, names::pattern, count,
                            [&](Index row) { return spelling(rows[row].section); });
  writeExponents({rows.begin(), rows.end()}, output);
  if (count > 0)
  {
    this->Report("Summary", summaryOf(rows[found.best], timeUnitInForce(output)));
  }
  setField(output, names::caption, literal(this->GetSummary()));
}
