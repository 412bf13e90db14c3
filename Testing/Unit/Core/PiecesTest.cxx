#include "Core/Network/Network.h"
#include "Core/Ordinal/Entropy.h"
#include "Core/Ordinal/Hysteresis.h"
#include "Core/Profile/Cleaning.h"
#include "Core/Sections/Sections.h"
#include "Core/Systems/Simulation.h"
#include "Plain/Error.h"
#include "Support/PlainEntrances.h"

#include <gtest/gtest.h>

#include <cmath>
#include <condition_variable>
#include <thread>

using namespace ordinal;

namespace
{

/// Threads that stand in for MPI ranks.
class Exchange
{
public:
  explicit Exchange(int count) : offers_(count) {}

  std::vector<char> join(int index, Span<const char> mine)
  {
    std::unique_lock<std::mutex> lock(mutex_);
    offers_[index].assign(mine.begin(), mine.end());
    const int round = round_;
    if (++arrived_ == count())
    {
      joined_.clear();
      for (const auto& offer : offers_)
      {
        joined_.insert(joined_.end(), offer.begin(), offer.end());
      }
      arrived_ = 0;
      ++round_;
      changed_.notify_all();
    }
    changed_.wait(lock, [&] { return round_ > round; });
    return joined_;
  }
  int count() const { return static_cast<int>(offers_.size()); }

private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<std::vector<char>> offers_;
  std::vector<char> joined_;
  int arrived_ = 0;
  int round_ = 0;
};

struct ThreadProcess : Processes
{
  ThreadProcess(Exchange& exchange, int number) : exchange(exchange), number(number) {}
  int count() const override { return exchange.count(); }
  int index() const override { return number; }
  std::vector<char> joinBytes(Span<const char> mine, bool onAll) const override
  {
    const auto all = exchange.join(number, mine);
    return onAll || number == 0 ? all : std::vector<char>();
  }

  Exchange& exchange;
  int number;
};

struct Job
{
  std::vector<double> x;
  Window window;
  Window subWindow;
  Cleaning cleaning;
};

/// Every number that the method gives, on the first piece, with -1 for NaN.
std::vector<double> resultOf(const Job& job, const Piece& piece)
{
  const Index size = piece.held.size();
  std::vector<double> smoothed(size);
  smooth(Samples(piece, Span<const double>(job.x).subspan(piece.held.begin, size)),
         job.cleaning.smoothing, smoothed);
  const Samples x(piece, smoothed);
  std::vector<PartitionId> ids(size);
  std::vector<std::uint8_t> marks(size);
  encodeSeries(x, job.window, job.cleaning.hysteresis, ids, marks);
  const PatternSequence parts(piece, job.window, ids, marks);

  std::vector<double> all = piece.processes->joinOnAll(std::vector<double>(ids.begin(), ids.end()));
  const auto put = [&](auto... values) { (all.push_back(std::isnan(values) ? -1 : values), ...); };
  for (const PartitionEntropy& one : partitionEntropies(x, parts, job.subWindow))
  {
    put(one.id, one.occurrences, one.entrances, one.weighted, one.weightedTransition);
  }
  for (const Edge& edge : networkOf(parts).edges)
  {
    put(edge.source, edge.target, edge.count);
  }
  const PartitionList list = listPartitions(parts, nullptr, nullptr);
  const Probe probe{x, x, x, true};
  for (const Visits& visits : {entrancesTo(list.partitions, parts, list.gaps, probe),
                               peaksOf(probe, 1, job.cleaning.hysteresis, memoryOf(job.window))})
  {
    for (const Visit& visit : visits.all)
    {
      put(visit.sample, visit.segment, visit.value, visit.time);
    }
  }
  return all;
}

std::vector<double> resultInPieces(const Job& job, const std::vector<Index>& cuts, int threads)
{
  Exchange exchange(static_cast<int>(cuts.size()) - 1);
  std::vector<std::vector<double>> results(exchange.count());
  std::vector<std::thread> ranks;
  ranks.reserve(exchange.count());
  for (int k = 0; k < exchange.count(); ++k)
  {
    ranks.emplace_back(
        [&, k]
        {
          const ThreadProcess process(exchange, k);
          Piece piece(cuts.back());
          piece.held = piece.own = {cuts[k], cuts[k + 1]};
          piece.processes = &process;
          piece.work.threads = threads;
          results[k] = resultOf(job, piece);
        });
  }
  std::for_each(ranks.begin(), ranks.end(), [](std::thread& rank) { rank.join(); });
  return results[0];
}

} // namespace

TEST(Pieces, ResultsDependOnNeitherCutsNorThreads)
{
  Random random(1);
  const auto below = [&](Index end) { return static_cast<Index>(random.uniform() * end); };
  for (int trial = 0; trial < 40; ++trial)
  {
    Job job{std::vector<double>(trial % 8 == 0 ? 40000 : 100 + below(3000)),
            {2 + static_cast<int>(below(5)), 1 + below(9), trial % 3 == 0 ? 1 + below(12) : 1},
            {2 + static_cast<int>(below(3)), 1 + below(3), 1},
            {{trial % 2 == 0 ? 1 : 5 + 2 * below(9), 3}, trial % 4 < 2 ? 0 : 1.5}};
    const auto size = static_cast<Index>(job.x.size());
    for (Index i = 0; i < size; ++i)
    {
      job.x[i] = below(400) == 0 ? NAN : std::round(5 * std::sin(0.1 * i) + random.normal());
    }
    const Index cut = 1 + below(size - 9);
    const auto whole = resultOf(job, Piece(size));
    ASSERT_EQ(resultInPieces(job, {0, size}, 3), whole) << "trial " << trial;
    ASSERT_EQ(resultInPieces(job, {0, cut, cut + 1, cut + 4, size - 1, size}, 2), whole)
        << "trial " << trial;
  }
}

TEST(Pieces, ChunksLeaveNoSeams)
{
  Random random(2);
  std::vector<double> x(3 * Work::chunk + 5);
  std::generate(x.begin(), x.end(), [&] { return random.normal(); });
  const Piece whole(static_cast<Index>(x.size()));
  for (const Window& window : {Window{4, 3, 1}, Window{3, 2, 7}, Window{2, 20000, 20000}})
  {
    std::vector<PartitionId> ids(x.size());
    std::vector<PartitionId> plainIds(x.size());
    std::vector<std::uint8_t> marks(x.size());
    std::vector<std::uint8_t> plainMarks(x.size());
    encodeSeries(Samples(whole, x), window, 0, ids, marks);
    encode(x, window, plainIds);
    markEntrances(plainIds, window.stride, plainMarks);
    EXPECT_EQ(ids, plainIds);
    EXPECT_EQ(marks, plainMarks);
  }
}

TEST(Pieces, AFaultOnAnyThreadIsThrownToTheCaller)
{
  const auto failLate = [](int, Range chunk) { requireRange("Chunk", chunk.begin, 0, 90); };
  EXPECT_THROW((Work{3, {}}.forEachChunk({0, 100}, 1, failLate)), Error);
}
