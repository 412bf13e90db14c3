#include "Core/Field/StepSums.h"

namespace ordinal
{
namespace
{

constexpr Index stepsAtOnce = 6;

} // namespace

StepSums::StepSums(Index values, Index sums)
    : departures_(values), sums_(Eigen::MatrixXd::Zero(values, sums)),
      waiting_(values, stepsAtOnce), weights_(stepsAtOnce, sums)
{
}

double StepSums::bytesPerValue(Index sums)
{
  return Departures::bytesPerValue + sizeof(double) * static_cast<double>(sums + stepsAtOnce);
}

void StepSums::add(const Eigen::RowVectorXd& weights, const Samples::Converter& read,
                   const Work& work)
{
  work.forItems(sums_.rows())
      .forEachChunk({0, sums_.rows()}, Departures::batch,
                    [&](int, Range values) {
                      std::copy_n(departures_.take(values, read), values.size(),
                                  &waiting_(values.begin, waited_));
                    });
  weights_.row(waited_++) = weights;
  if (waited_ == stepsAtOnce)
  {
    flush(work);
  }
}

void StepSums::flush(const Work& work)
{
  work.forItems(sums_.rows())
      .forEachChunk({0, sums_.rows()}, Departures::batch,
                    [&](int, Range values)
                    {
                      sums_.middleRows(values.begin, values.size()).noalias() +=
                          waiting_.block(values.begin, 0, values.size(), waited_) *
                          weights_.topRows(waited_);
                    });
  waited_ = 0;
}

const Eigen::MatrixXd& StepSums::finish(const Work& work)
{
  flush(work);
  waiting_.resize(0, 0);
  return sums_;
}

Eigen::VectorXd StepSums::valuesFor(const Eigen::VectorXd& factors) const
{
  Eigen::VectorXd values = sums_ * factors;
  for (Index k = 0; k < values.size(); ++k)
  {
    values[k] += departures_.origin(k);
  }
  return values;
}

} // namespace ordinal
