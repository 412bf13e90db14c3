#pragma once

#include <vector>

constexpr int mostPhases = 1000;

/// Evenly from 0 to below 1. A count that is not valid is held to 1 to `mostPhases`, since a filter
/// offers its time steps before it can report a fault.
std::vector<double> phasesOf(int count);
