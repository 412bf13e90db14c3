// Stands in for libFuzzer. It feeds a target its seeds and the same mutations of them at every run.
// Or it writes the seeds into a folder, as a corpus for libFuzzer to start from.

#include "Fuzz/Seeds.h"

#include <filesystem>
#include <fstream>
#include <iostream>
#include <random>

namespace
{

void mutate(std::string& input, std::mt19937& random)
{
  const std::string_view telling("\0\1\x7F\x80\xFF\n\t ,.;\"-09e", 16);
  const std::size_t at = random() % input.size();
  const std::size_t length = 1 + random() % 16;
  switch (random() % 8)
  {
  case 0:
    input.resize(at);
    break;
  case 1:
    input.erase(at, length);
    break;
  case 2:
    input.insert(at, input.substr(random() % input.size(), length));
    break;
  case 3:
  case 4:
    input[at] = static_cast<char>(input[at] ^ 1 << random() % 8);
    break;
  default:
    input[at] = telling[random() % telling.size()];
  }
}

/// In memory of just its size, so that ASan sees a read past its end.
void feed(const std::string& input)
{
  const std::vector<char> exact(input.begin(), input.end());
  LLVMFuzzerTestOneInput(exact.data(), exact.size());
}

void replay(const std::vector<std::string>& all, std::size_t mutations)
{
  std::mt19937 random(1);
  for (const std::string& seed : all)
  {
    feed(seed);
  }
  for (std::size_t k = 0; k < mutations; ++k)
  {
    std::string input = all[k % all.size()];
    for (auto changes = 1 + random() % 3; changes > 0 && !input.empty(); --changes)
    {
      mutate(input, random);
    }
    feed(input);
  }
}

void save(const std::vector<std::string>& all, const std::filesystem::path& folder)
{
  std::filesystem::create_directories(folder);
  for (std::size_t k = 0; k < all.size(); ++k)
  {
    std::ofstream file;
    file.exceptions(std::ios::failbit | std::ios::badbit);
    file.open(folder / ("seed-" + std::to_string(k)), std::ios::binary);
    file << all[k] << std::flush;
  }
}

} // namespace

int main(int count, char** words)
{
  try
  {
    const std::string_view option = count == 3 ? words[1] : "";
    if (option == "--mutations")
    {
      replay(seeds(), std::stoul(words[2]));
      return 0;
    }
    if (option == "--write-seeds")
    {
      save(seeds(), words[2]);
      return 0;
    }
    std::cerr << "Usage: " << words[0] << " --mutations COUNT | --write-seeds FOLDER\n";
    return 2;
  }
  catch (const std::exception& fault)
  {
    std::cerr << fault.what() << '\n';
    return 1;
  }
}
