#pragma once

#include "Support/KnownSystems.h"

#include <complex>

/// Signals of each regime but chaos, most of them at about 30 samples a cycle.
namespace ordinal::regimes
{

struct Example
{
  std::string name;
  Values x;
  Index period = 0; ///< Of a cycle.
};

inline double between(Random& random, double low, double high)
{
  return low + (high - low) * random.uniform();
}

inline Values normals(Random& random, Index count, double deviation = 1)
{
  return sampled(count, [&](double) { return deviation * random.normal(); });
}

/// A cycle with a second, lesser peak.
inline double shouldered(double phase)
{
  return std::cos(phase) + 0.45 * std::cos(2 * phase + 2.6);
}

inline std::vector<Example> cycles(Index samples)
{
  Random random(0);
  const double pace = between(random, 0.18, 0.24);
  const Values jitter = accumulated(normals(random, samples, 0.015));
  const double gainPace = between(random, 4, 9) / static_cast<double>(samples - 1);
  const auto wandering = [&](double i)
  {
    return (1 + 0.05 * std::sin(gainPace * i)) *
           (std::sin(pace * i) + 0.3 * std::sin(pace * i / 2));
  };
  return {
      {"Rossler 2.5", known::rossler(2.5, samples).x, 1},
      {"Rossler 3.5", known::rossler(3.5, samples).x, 2},
      {"Rossler 4", known::rossler(4, samples).x, 4},
      {"Rossler 5.3", known::rossler(5.3, samples).x, 3},
      {"relaxation", known::record("Relaxation", samples).x, 1},
      {"pulses", sampled(samples, [&](double i) { return std::exp(6 * std::cos(pace * i)); }), 1},
      {"jitter", changed(jitter, [&](double lag, Index i) { return shouldered(pace * i + lag); }),
       1},
      {"wandering gain", sampled(samples, wandering), 2}};
}

/// The second frequency is the first over the square root of 7.
inline std::vector<Example> tori(Index samples)
{
  Random random(0);
  const double pace = between(random, 0.18, 0.24);
  const Values firstLag = accumulated(normals(random, samples, 0.003));
  const Values secondLag = accumulated(normals(random, samples, 0.003));
  std::vector<Example> all{
      {"sum", {}},    {"weak second", {}}, {"modulated size", {}}, {"modulated phase", {}},
      {"warped", {}}, {"wandering", {}}};
  for (Index i = 0; i < samples; ++i)
  {
    const double first = pace * i;
    const double second = first / std::sqrt(7);
    all[0].x.push_back(std::sin(first) + 0.5 * std::sin(second));
    all[1].x.push_back(std::sin(first) + 0.12 * std::sin(second));
    all[2].x.push_back(std::sin(first) * (1 + 0.5 * std::sin(second)));
    all[3].x.push_back(std::sin(first + 0.6 * std::sin(second)));
    all[4].x.push_back(std::exp(std::sin(first) + 0.6 * std::sin(second)));
    all[5].x.push_back(std::sin(first + firstLag[i]) + 0.6 * std::sin(second + secondLag[i]));
  }
  return all;
}

/// Linear noise, some of it warped.
inline std::vector<Example> noises(Index samples, int seed = 0)
{
  constexpr Index transient = 3000;
  using Poles = std::vector<std::complex<double>>;
  Random random(seed);
  const double pace = between(random, 0.18, 0.24);
  const auto filtered = [&](const Poles& poles)
  {
    Poles sums(poles.size());
    const auto next = [&](double)
    {
      std::complex<double> value = random.normal();
      for (std::size_t k = 0; k < poles.size(); ++k)
      {
        value = sums[k] = poles[k] * sums[k] + value;
      }
      return value.real();
    };
    sampled(transient, next);
    const Values x = sampled(samples, next);
    const double mean = meanOf(x);
    const double deviation = deviationOf(x);
    return changed(x, [&](double value, Index) { return (value - mean) / deviation; });
  };
  const auto resonance = [&](double radius, double harmonic = 1) {
    return filtered({std::polar(radius, harmonic * pace), std::polar(radius, -harmonic * pace)});
  };
  const auto twoResonances = [&]
  {
    const Values first = resonance(0.99);
    return changed(resonance(0.99, 0.4), [&](double value, Index i) { return first[i] + value; });
  };
  return {{"white", filtered({0.0})},
          {"red", filtered({0.95})},
          {"walk", filtered({1.0})},
          {"smooth", filtered(Poles(5, 0.8))},
          {"resonance", resonance(0.97)},
          {"sharp resonance", resonance(0.995)},
          {"two resonances", twoResonances()},
          {"cubed resonance",
           changed(resonance(0.98), [](double value, Index) { return std::pow(value, 3); })}};
}

/// `x` convolved with a Hann window, which a sine of the given pace may multiply.
inline Values throughHann(const Values& x, Index length, double pace = 0)
{
  const Values kernel = sampled(length,
                                [&](double k) {
                                  return std::pow(std::sin(M_PI * k / (length - 1.0)), 2) *
                                         (pace > 0 ? std::sin(pace * k) : 1);
                                });
  const auto size = static_cast<Index>(x.size());
  return changed(x,
                 [&](double, Index i)
                 {
                   const Index last = i + (length - 1) / 2;
                   double sum = 0;
                   for (Index k = std::max<Index>(last - size + 1, 0); k < length && k <= last; ++k)
                   {
                     sum += kernel[k] * x[last - k];
                   }
                   return sum;
                 });
}

/// Signals that must never be called reliably chaotic, at 20 to 125 samples a cycle.
inline std::vector<Example> notChaotic(int seed, Index samples)
{
  Random random(seed);
  const double pace = between(random, 0.05, 0.3);
  const Values noise = normals(random, samples);
  const Values sine = sineWave(samples, pace);
  const auto withSecond = [&](double size, double ratio) {
    return changed(sine, [&](double x, Index i) { return x + size * std::sin(ratio * pace * i); });
  };
  const double size = between(random, 0.1, 0.9);
  const Values torus = withSecond(size, between(random, 0.1, 2.5));
  return {{"white noise", noise},
          {"smoothed noise", throughHann(noise, static_cast<Index>(between(random, 10, 60)))},
          {"narrow-band noise", throughHann(noise, 2000, pace)},
          {"sine", sine},
          {"noisy sine", withNoise(sine, 0.05, seed)},
          {"torus", torus},
          {"beats", withSecond(0.5, between(random, 1.005, 1.05))},
          {"noisy torus", withNoise(torus, 0.01, seed)}};
}

inline Values named(const std::vector<Example>& examples, const std::string& name)
{
  const auto isNamed = [&](const Example& example) { return example.name == name; };
  return examples.at(std::find_if(examples.begin(), examples.end(), isNamed) - examples.begin()).x;
}

} // namespace ordinal::regimes
