#pragma once

#include <string>
#include <vector>

/// Valid inputs of a fuzz target, each of which defines this beside its entry point.
std::vector<std::string> seeds();

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size);
