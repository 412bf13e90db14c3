// Times the encoders on one thread, in ns a sample: build/bin/OrdinalEncoderBenchmark

#include "Core/Ordinal/Encoder.h"
#include "Core/Ordinal/FastEncoder.h"
#include "Core/Systems/Simulation.h"
#include "Plain/Memory.h"
#include "Plain/Work.h"

#include <chrono>
#include <cstdio>
#include <cstring>
#include <vector>

using namespace ordinal;

namespace
{

constexpr Index samples = 10000000;

template <class Job>
double nanosecondsPerSample(const Job& job)
{
  std::chrono::duration<double, std::nano> best = std::chrono::hours(1);
  for (int run = 0; run < 7; ++run)
  {
    const auto start = std::chrono::steady_clock::now();
    job();
    best = std::min<decltype(best)>(best, std::chrono::steady_clock::now() - start);
  }
  return best.count() / samples;
}

/// What the three filters cannot do without: the system clears each new page of their outputs.
void fillNewMemory(int threads)
{
  constexpr Index bytes = 11 * samples;
  auto memory = roomFor<char>(bytes);
  Work{threads, {}}.forEachChunk({0, bytes}, Index{1} << 17,
                                 [&](int, Range chunk)
                                 { std::memset(memory.data() + chunk.begin, 1, chunk.size()); });
}

} // namespace

int main()
{
  std::vector<double> lorenz(samples);
  std::vector<double> noise(samples);
  const Schedule schedule{0.01, 10000, samples, {}, {0, samples}};
  Random random(1);
  simulate(Lorenz(), schedule, random, {lorenz, {}, {}});
  addNoise(noise, schedule, 1, random);

  std::vector<PartitionId> ids(samples);
  std::puts("| Signal | Order, delay | Vectorised | Plain | memcpy |\n|---|---|---|---|---|");
  for (const auto* x : {&lorenz, &noise})
  {
    for (const Window& window : {Window{4, 6, 1}, Window{10, 2, 1}})
    {
      const double copy = nanosecondsPerSample(
          [&] { std::memcpy(ids.data(), x->data(), samples * sizeof(double)); });
      std::printf("| %s | %d, %d | %.2f | %.1f | %.2f |\n",
                  x == &noise ? "White noise" : "Lorenz x", window.order,
                  static_cast<int>(window.delay),
                  nanosecondsPerSample([&] { encodeFast(*x, window, ids); }),
                  nanosecondsPerSample([&] { encode(*x, window, ids); }), copy);
    }
  }

  std::puts("\n| Threads | Filling 11 new bytes a sample |\n|---|---|");
  for (const int threads : {1, 2})
  {
    std::printf("| %d | %.2f |\n", threads, nanosecondsPerSample([&] { fillNewMemory(threads); }));
  }
}
