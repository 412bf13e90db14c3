#include "Formats/Edf/Edf.h"

#include "Formats/Columns/Groups.h"
#include "Formats/Edf/EdfHeader.h"
#include "Plain/Error.h"

#include <cmath>

namespace ordinal
{
namespace
{

/// The number of records to read. It warns of what is left over.
Index recordsOf(const EdfHeader& header, Index bytes, Table& table)
{
  const Index whole = header.recordBytes > 0 ? (bytes - header.dataOffset) / header.recordBytes : 0;
  if (header.records > whole)
  {
    throw Error("The header promises ", header.records, " records, and the file holds ", whole,
                ". Use a complete copy, or set the header's count to -1.");
  }
  const Index records = header.records > 0 ? header.records : whole;
  if (const Index spare = bytes - header.dataOffset - records * header.recordBytes; spare > 0)
  {
    table.warnings.push_back(text("The last ", spare, " bytes were left out, as they ",
                                  header.records > 0
                                      ? "lie beyond the records that the header counts."
                                      : "are only a part of a record."));
  }
  return records;
}

/// Samples are little-endian integers in two's complement.
double digitalAt(const char* first, Index bytes)
{
  int value = 0;
  for (Index k = bytes - 1; k >= 0; --k)
  {
    value = 256 * value + static_cast<unsigned char>(first[k]);
  }
  return value < 1 << (8 * bytes - 1) ? value : value - (1 << 8 * bytes);
}

/// Checks that records follow one another, by the onset with which the annotations of each begin.
class Onsets
{
public:
  Onsets(const EdfHeader& header, double timeStep)
      : duration_(header.duration), slack_(timeStep / 2)
  {
    const auto found = std::find_if(header.signals.begin(), header.signals.end(),
                                    [](const EdfSignal& one) { return one.holdsAnnotations(); });
    if (found == header.signals.end())
    {
      throw Error("The recording is marked as discontinuous (EDF+D), and has no annotations to say "
                  "when its records begin. Repair its header.");
    }
    place_ = {found->offset, found->offset + found->samples * header.sampleBytes};
  }

  void check(const std::string& record, Index number)
  {
    const double onset = edfNumberIn(record.substr(place_.begin, place_.size()));
    first_ = number == 0 ? onset : first_;
    if (!(std::abs(onset - first_ - static_cast<double>(number) * duration_) <= slack_))
    {
      throw Error("The recording is discontinuous (EDF+D): record ", number + 1,
                  " does not begin where the one before ends. Split it into continuous files.");
    }
  }

private:
  double duration_;
  double slack_;
  Range place_;
  double first_ = 0;
};

} // namespace

Table readEdf(std::istream& input, Index bytes, const ReadOptions& options, const Work& work)
{
  const EdfHeader header = readEdfHeader(input);
  Table table;
  table.detected.emplace_back("EDF or BDF, in physical units");
  const Index records = recordsOf(header, bytes, table);
  std::vector<Listed> all;
  std::vector<EdfSignal> signals;
  for (const EdfSignal& signal : header.signals)
  {
    if (!signal.holdsAnnotations() && signal.samples > 0)
    {
      all.push_back(
          {signal.label, records * signal.samples,
           header.duration > 0 ? header.duration / static_cast<double>(signal.samples) : 0, true});
      signals.push_back(signal);
    }
  }

  const auto group = chooseGroup(all, options.group, table);
  const Listed& first = all[group[0]];
  requireRoom(static_cast<double>(first.samples), static_cast<double>(group.size()));
  table.steps.assign(first.timeStep > 0 ? 1 : 0, {first.timeStep, true, "the header"});
  for (const std::size_t k : group)
  {
    EdfSignal& signal = signals[k];
    if (std::isnan(signal.step))
    {
      table.warnings.push_back(text("The header gives \"", signal.label,
                                    "\" no scale, so its values are the recorder's integers."));
      signal = {signal.label, {}, signal.samples, signal.offset, 1, 0};
    }
    table.columns.push_back({signal.label, Numbers(first.samples), {}, signal.unit, 0});
  }

  auto onsets = header.mayHaveGaps ? std::optional(Onsets(header, first.timeStep)) : std::nullopt;
  std::string record(header.recordBytes, 0);
  const auto readRecords = [&](int, Range some)
  {
    for (Index number = some.begin; number < some.end; ++number)
    {
      if (!input.read(record.data(), header.recordBytes))
      {
        throw Error("The file cannot be read to its end. Check that nothing is writing to it.");
      }
      if (onsets)
      {
        onsets->check(record, number);
      }
      for (std::size_t k = 0; k < group.size(); ++k)
      {
        const EdfSignal& signal = signals[group[k]];
        double* values = &table.columns[k].numbers[number * signal.samples];
        for (Index i = 0; i < signal.samples; ++i)
        {
          values[i] =
              signal.zero + signal.step * digitalAt(&record[signal.offset + i * header.sampleBytes],
                                                    header.sampleBytes);
        }
      }
    }
  };
  Work{1, work.progress}.forEachChunk({0, records}, Work::chunk / header.recordBytes + 1,
                                      readRecords);
  return table;
}

} // namespace ordinal
