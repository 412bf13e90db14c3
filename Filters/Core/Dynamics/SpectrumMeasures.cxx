#include "Core/Dynamics/SpectrumMeasures.h"

#include "Plain/Error.h"
#include "Plain/Statistics.h"
#include "Plain/TimeUnits.h"

namespace ordinal
{
namespace
{

/// NaN unless the sum of the exponents turns negative.
double kaplanYorkeOf(const std::vector<Exponent>& exponents, double Exponent::*part)
{
  double sum = 0;
  for (std::size_t k = 0; k < exponents.size(); ++k)
  {
    if (sum + exponents[k].*part < 0)
    {
      return static_cast<double>(k) - sum / exponents[k].*part;
    }
    sum += exponents[k].*part;
  }
  return missing;
}

/// To the second digit of its margin.
std::string withMargin(const Exponent& exponent)
{
  if (!(exponent.margin() > 0))
  {
    return rounded(exponent.value);
  }
  const double unit = std::pow(10, std::floor(std::log10(exponent.margin())) - 1);
  const auto shown = [&](double value)
  { return rounded(std::round(value / unit) * unit + 0.0, 6); };
  return shown(exponent.value) + " +/- " + shown(exponent.margin());
}

std::string listOfExponents(const std::vector<Exponent>& exponents)
{
  std::string list;
  for (std::size_t k = 0; k < exponents.size(); ++k)
  {
    const Exponent& one = exponents[k];
    list += text(k == 0                      ? ""
                 : k + 1 == exponents.size() ? " and "
                                             : ", ",
                 one.isReliable() ? "" : "roughly ", withMargin(one));
  }
  return list;
}

/// Why there are no more.
std::string limitOf(const Spectrum& spectrum)
{
  const Exponent& first = spectrum.exponents[0];
  const auto count = static_cast<Index>(spectrum.exponents.size());
  if (spectrum.channels.empty())
  {
    return first.value == 0
               ? " The others need the way onto the attractor, which the data does not show."
           : first.feedbackDelay > 0
               ? " A delay system has no last exponent, and only its largest is sought."
               : " The data supports no more, as no model of its whole motion holds; that takes a "
                 "system of few variables, most of them recorded.";
  }
  const Index dimension = static_cast<Index>(spectrum.channels.size()) + spectrum.delays;
  const std::string state =
      text(" This is from a model of ", listOf(spectrum.channels),
           spectrum.delays == 0 ? "" : text(", with ", spectrum.delays, " delayed value"),
           spectrum.delays > 1 ? "s" : "");
  return count == dimension || spectrum.isConservative ? state + "."
         : spectrum.delays > 0
             ? state + ", which supports no more; record more variables for the contraction."
             : state + ". The data supports no more, as it has no extent in the other directions "
                       "beyond its noise, or they contract within a sample.";
}

} // namespace

SpectrumMeasures measuresOf(const Spectrum& spectrum)
{
  const std::vector<Exponent>& exponents = spectrum.exponents;
  const auto count = static_cast<double>(exponents.size());
  SpectrumMeasures measures;
  SpectrumMeasures::Estimate sum{0, 0, 0};
  for (const Exponent& one : exponents)
  {
    measures.positive += one.lower > 0 ? 1 : 0;
    sum = {sum.value + (one.lower > 0 ? one.value : 0), sum.lower + std::max(one.lower, 0.0),
           sum.upper + std::max(one.upper, 0.0)};
  }
  if (exponents.empty() || !isFinite(exponents[0].value))
  {
    return {};
  }
  const bool isWhole = static_cast<Index>(spectrum.channels.size()) + spectrum.delays ==
                       static_cast<Index>(exponents.size());
  if (isWhole || !(exponents.back().lower > 0))
  {
    measures.positiveSum = sum;
  }
  if (spectrum.isConservative)
  {
    measures.kaplanYorke = {count, count, count};
  }
  else if (const double dimension = kaplanYorkeOf(exponents, &Exponent::value); isFinite(dimension))
  {
    measures.kaplanYorke = {dimension, kaplanYorkeOf(exponents, &Exponent::lower),
                            std::fmin(kaplanYorkeOf(exponents, &Exponent::upper), count)};
  }
  return measures;
}

std::string summaryOf(const Spectrum& spectrum, const std::string& timeUnit)
{
  const Exponent& first = spectrum.exponents.at(0);
  if (!isFinite(first.value))
  {
    return "No Lyapunov spectrum (" + wordsFor(first.reason) + ").";
  }
  const SpectrumMeasures measures = measuresOf(spectrum);
  const SpectrumMeasures::Estimate& dimension = measures.kaplanYorke;
  return text("Lyapunov spectrum: ", listOfExponents(spectrum.exponents), ' ', perUnit(timeUnit),
              '.',
              measures.positive > 1 ? text(" The system is hyperchaotic, with ", measures.positive,
                                           " positive exponents that add up to ",
                                           rounded(measures.positiveSum.value), '.')
                                    : "",
              spectrum.isConservative ? " The exponents add up to 0, so the system is conservative."
              : isFinite(dimension.value)
                  ? text(" The Kaplan-Yorke dimension is ", rounded(dimension.value, 4), " (",
                         rounded(dimension.lower, 4), " to ", rounded(dimension.upper, 4), ").")
                  : "",
              limitOf(spectrum));
}

} // namespace ordinal
