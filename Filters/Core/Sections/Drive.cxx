#include "Core/Sections/Drive.h"

#include "Core/Signal/Interpolation.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"

#include <complex>
#include <map>

namespace ordinal
{
namespace
{

double timeStepOf(const Traces& traces)
{
  const std::vector<double> times = excerptOf(traces.time.times);
  std::vector<double> steps(times.size(), missing);
  std::transform(times.begin() + 1, times.end(), times.begin(), steps.begin(), std::minus<>());
  return medianOf(finiteOf(steps));
}

Index runOf(const Traces& traces, Index sample)
{
  return segmentOf(traces.time.breaks, sample);
}

/// Visits at these positions, which are the first process's. A NaN parts two segments.
std::vector<Visit> visitsAt(const Traces& traces, const std::vector<double>& positions)
{
  std::vector<double> known = finiteOf(positions);
  if (!traces.interpolated)
  {
    std::for_each(known.begin(), known.end(), [](double& at) { at = std::round(at); });
  }
  const Eigen::VectorXd here = Eigen::VectorXd::Zero(1);
  const Eigen::MatrixXd values = valuesAround(traces.observable, known, here);
  std::vector<double> whole(known.size());
  std::transform(known.begin(), known.end(), whole.begin(),
                 [](double at) { return std::floor(at); });
  const Eigen::MatrixXd times = valuesAround(traces.time.times, whole, Eigen::Vector2d(0, 1));
  std::vector<Visit> visits;
  Index k = 0;
  Index parted = 0;
  for (const double position : positions)
  {
    if (!isFinite(position))
    {
      ++parted;
      continue;
    }
    const double share = known[k] - whole[k];
    const Index sample = std::lround(known[k]);
    visits.insert(visits.end(), isFinite(values(k)) ? 1 : 0,
                  {sample, parted + segmentOf(traces.gaps, sample), values(k),
                   times(0, k) + (share > 0 ? share * (times(1, k) - times(0, k)) : 0), known[k]});
    ++k;
  }
  return visits;
}

/// The Fourier coefficient of a few cycles at one frequency.
struct Beat
{
  Index run;
  double time; ///< Of its middle.
  double real;
  double imaginary;
};

std::vector<Beat> beatsOf(const Traces& traces, const Samples& x, double period, double samples)
{
  constexpr double cycles = 4;
  const double mean = meanOf(finiteOf(excerptOf(x)));
  const auto length = static_cast<Index>(cycles * samples);
  const Piece& piece = x.piece();
  const Samples wider = x.reaching(length);
  const Samples times = traces.time.times.reaching(length);
  const auto add = [&](Range chunk, std::vector<Beat>& beats)
  {
    for (Index first = nextMultiple(chunk.begin, length); first < chunk.end; first += length)
    {
      const Index run = runOf(traces, first);
      const Index end =
          std::min(runAround(traces.time.breaks, first, {0, piece.size}).end, first + length);
      std::complex<double> sum;
      for (Index i = first; i < end; ++i)
      {
        sum +=
            isFinite(wider[i] + times[i])
                ? (wider[i] - mean) * std::polar(1.0, -2 * M_PI * std::fmod(times[i] / period, 1))
                : 0;
      }
      const double time = times[(first + end) / 2];
      beats.insert(beats.end(), isFinite(time) ? 1 : 0, {run, time, sum.real(), sum.imag()});
    }
  };
  return piece.processes->joinOnAll(piece.collect<Beat>(add));
}

/// The sums over each `span` of time in each run, at a frequency that is higher by `shift`.
std::map<std::pair<Index, double>, std::complex<double>> sumsOf(const std::vector<Beat>& beats,
                                                                double shift, double span)
{
  std::map<std::pair<Index, double>, std::complex<double>> sums;
  for (const Beat& beat : beats)
  {
    const double since = beat.time - beats[0].time;
    sums[{beat.run, std::floor(since / span)}] +=
        std::complex(beat.real, beat.imaginary) * std::polar(1.0, -2 * M_PI * shift * since);
  }
  return sums;
}

/// Where the drive has the `phase`. Each run is shifted so that the line of `x` has the phase that
/// it has in the first.
Drive strobed(const Traces& traces, const Samples& x, Drive drive, double phase)
{
  std::vector<double> shifts(traces.time.breaks.size() + 1);
  if (shifts.size() > 1)
  {
    const auto sums = sumsOf(beatsOf(traces, x, drive.period, drive.samples), 0,
                             std::numeric_limits<double>::infinity());
    for (const auto& [key, sum] : sums)
    {
      shifts[key.first] = std::arg(sum * std::conj(sums.begin()->second)) / (2 * M_PI);
    }
    drive.alignsRuns = true;
  }
  const auto passes = [&](Index i, const double* time, std::vector<double>& positions)
  {
    const double shift = shifts[runOf(traces, i)] - phase;
    const double before = time[0] / drive.period + shift;
    const double after = time[1] / drive.period + shift;
    if (std::ceil(before) < after)
    {
      // After a leap of time, many cycles may have passed.
      positions.push_back(after - before > 1 ? missing
                                             : static_cast<double>(i) +
                                                   (std::ceil(before) - before) / (after - before));
    }
  };
  const std::vector<double> positions = traces.time.times.collect<double>(1, passes);
  drive.visits = visitsAt(traces, x.piece().isFirst() ? positions : std::vector<double>());
  return drive;
}

/// Each becomes the mean of those around it, as many to either side as a NaN allows. A force keeps
/// time better than its record, which has noise and the response in it.
std::vector<double> steadied(const std::vector<double>& positions)
{
  constexpr std::size_t reach = 6;
  std::vector<double> means = positions;
  for (std::size_t k = 0; k < positions.size(); ++k)
  {
    std::size_t side = 1;
    for (; side <= std::min(reach, k) && k + side < positions.size() &&
           isFinite(positions[k - side] + positions[k + side]);
         ++side)
    {
      means[k] += positions[k - side] + positions[k + side];
    }
    means[k] /= static_cast<double>(2 * side - 1);
  }
  return means;
}

} // namespace

void requireValid(const DriveChoice& choice)
{
  if (!(choice.phase >= 0 && choice.phase <= 1))
  {
    throw Error("DrivePhase is ", choice.phase,
                ". Set it to a share of the drive's cycle, from 0 to 1, such as 0.25 for 90 "
                "degrees.");
  }
  if (choice.kind == DriveChoice::ByPeriod && !(choice.period > 0 && isFinite(choice.period)))
  {
    throw Error("DrivePeriod is ", choice.period, ". Set it to a time above 0.");
  }
}

Drive driveOfPeriod(const Traces& traces, double period, double phase)
{
  const double step = timeStepOf(traces);
  const auto size = static_cast<double>(traces.parts.piece.size);
  if (!(period / step > 2 && period / step < size / 2))
  {
    throw Error("DrivePeriod is ", period, ", and the record has ", size, " samples that are ",
                rounded(step, 4),
                " apart. Give the period in the record's time: over two samples, "
                "and under half of the record.");
  }
  return strobed(traces, traces.signal, {Drive::Given, {}, period, period / step}, phase);
}

std::optional<Drive> driveOfChannel(const Traces& traces, const Trace& channel, double phase)
{
  constexpr double hysteresis = 0.25; // Of the range.
  constexpr double slack = 0.25;      // Of a cycle. One that differs by more has a fault.
  constexpr double leastSteady = 0.9;
  const std::vector<double> some = finiteOf(excerptOf(channel.values));
  const double low = quantileOf(some, 0.02);
  const double high = quantileOf(some, 0.98);
  const Piece& piece = traces.parts.piece;
  const std::vector<Visit> rises = piece.processes->joinOnAll(
      passagesThrough({channel.values, channel.values, traces.time.times, true},
                      {low / 2 + high / 2, Threshold::Rising, hysteresis * (high - low)},
                      std::max<Index>(Work::chunk, traces.parts.window.span()))
          .all);
  std::vector<double> lengths;
  for (std::size_t k = 1; k < rises.size(); ++k)
  {
    lengths.push_back(rises[k].segment == rises[k - 1].segment
                          ? rises[k].position - rises[k - 1].position
                          : missing);
  }
  const std::vector<double> known = finiteOf(lengths);
  const double usual = medianOf(known);
  Drive drive{Drive::Channel, channel.name};
  std::vector<double> positions;
  double steady = 0;
  for (std::size_t k = 0; k < lengths.size(); ++k)
  {
    const bool isSteady = std::abs(lengths[k] / usual - 1) < slack;
    positions.push_back(isSteady ? rises[k].position + std::fmod(phase + 0.25, 1) * lengths[k]
                                 : missing);
    steady += isSteady ? 1 : 0;
    drive.samples += isSteady ? lengths[k] : 0;
    drive.period += isSteady ? rises[k + 1].time - rises[k].time : 0;
  }
  if (steady < 2 || steady < leastSteady * static_cast<double>(known.size()))
  {
    return std::nullopt;
  }
  drive.samples /= steady;
  drive.period /= steady;
  drive.visits = visitsAt(traces, piece.isFirst() ? steadied(positions) : std::vector<double>());
  return drive;
}

Drive driveOfLine(const Traces& traces, const SteadyLine& line, double phase)
{
  const Samples& x = line.channel == 0 ? traces.signal : traces.channels[line.channel - 1].values;
  const double step = timeStepOf(traces);
  const std::vector<Beat> beats = beatsOf(traces, x, line.period, line.period / step);
  // A span of time fixes the frequency well enough to add up twice that span.
  double shift = 0;
  for (double span = line.span; !beats.empty() && span < 2 * (beats.back().time - beats[0].time);
       span *= 2)
  {
    const auto powerAt = [&](double tried)
    {
      double power = 0;
      for (const auto& [key, sum] : sumsOf(beats, tried, span))
      {
        power += std::abs(sum);
      }
      return power;
    };
    shift = highestBetween(shift - 0.4 / span, shift + 0.4 / span, powerAt);
  }
  const double period = 1 / (1 / line.period + shift);
  return strobed(traces, x, {Drive::Line, {}, period, period / step}, phase);
}

} // namespace ordinal
