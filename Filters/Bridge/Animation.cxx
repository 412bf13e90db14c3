#include "Bridge/Animation.h"

#include <algorithm>

std::vector<double> phasesOf(int count)
{
  std::vector<double> phases(std::clamp(count, 1, mostPhases));
  for (std::size_t k = 0; k < phases.size(); ++k)
  {
    phases[k] = static_cast<double>(k) / static_cast<double>(phases.size());
  }
  return phases;
}
