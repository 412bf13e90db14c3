#include "Core/Conditioning/Findings.h"

#include "Plain/Error.h"

namespace ordinal
{

void Findings::note(const std::string& done, const std::string& word)
{
  summary = (count == 0 ? "Before the analysis, " : summary.substr(0, summary.size() - 1) + "; ") +
            done + '.';
  treated.insert(treated.end(), word.empty() ? 0 : 1, word);
  ++count;
}

bool Findings::treats(const Fault& fault, const std::string& what, const std::string& done)
{
  if (fault.treatment == Treatment::Treat)
  {
    note(what + ' ' + done, fault.word);
    return true;
  }
  warnings.push_back(text("The signal has ", what, what.back() == ',' ? "" : ",",
                          " left as it is, which may spoil the results. See the property ",
                          fault.property, "."));
  return false;
}

} // namespace ordinal
