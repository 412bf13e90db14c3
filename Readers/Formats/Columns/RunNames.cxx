#include "Formats/Columns/RunNames.h"

#include "Formats/Columns/Meaning.h"

namespace ordinal
{
namespace
{

constexpr const char* runDigits = "0123456789";
constexpr std::string_view runWords =
    " run runs trial trials repeat repeats rep reps repetition repetitions replicate replicates "
    "realisation realisations realization realizations ";

/// A name, cut around one of its numbers.
struct AroundNumber
{
  std::string before;
  std::string number;
  std::string after;

  bool isBetween(std::string_view left, std::string_view right) const
  {
    return before.size() >= left.size() &&
           before.compare(before.size() - left.size(), left.size(), left) == 0 &&
           after.compare(0, right.size(), right) == 0;
  }

  /// The columns of a matrix "run" are its channels, and those of "runs" are runs. A number with a
  /// unit or with decimals is a setting.
  bool countsRuns() const
  {
    const std::vector<std::string> words = wordsOf(before);
    const bool isOfMatrix = isBetween(":,", "") || isBetween("", ",:");
    const bool isSetting = !wordsOf(after.substr(0, 1)).empty() ||
                           (isBetween("", ".") && after.find_first_of(runDigits) == 1);
    return !words.empty() && runWords.find(' ' + words.back() + ' ') != runWords.npos &&
           !isSetting && (!isOfMatrix || words.back().back() == 's');
  }

  bool isOfMember() const { return isBetween("{", "}") || isBetween("(", ")."); }

  /// Without the number, and the brackets or the blank that came with it.
  std::string stem() const
  {
    std::string left = before.substr(0, before.find_last_not_of(" _-#:,/") + 1);
    std::string right = after.substr(isBetween("", ",:") ? 2 : 0);
    if (!left.empty() && !right.empty() &&
        std::string("() [] {}").find(std::string{left.back(), right[0]}) != std::string::npos)
    {
      left.pop_back();
      right.erase(0, 1);
    }
    return left + right;
  }
};

/// Where the bracket opens that ends the name, if a blank stands before it; otherwise 0.
std::size_t titleStart(const std::string& name)
{
  int depth = 0;
  for (std::size_t at = name.size(); at > 2 && name.back() == ')'; --at)
  {
    depth += name[at - 1] == ')' ? 1 : name[at - 1] == '(' ? -1 : 0;
    if (depth == 0)
    {
      return name[at - 2] == ' ' ? at - 1 : 0;
    }
  }
  return 0;
}

} // namespace

RunName runNameOf(const std::string& name)
{
  constexpr std::size_t longest = 300;
  RunName best{RunName::Mark::None, name, {}};
  if (name.size() > longest)
  {
    return best;
  }
  const std::size_t open = titleStart(name);
  const std::string title = open > 0 ? name.substr(open + 1, name.size() - open - 2) : "";
  // A bare number only tells apart two columns of one name.
  if (title.find_first_not_of(runDigits) != title.npos)
  {
    best = {RunName::Mark::Title, name.substr(0, open - 1), title};
  }
  for (std::size_t begin = name.find_first_of(runDigits); begin != name.npos;)
  {
    const std::size_t end = std::min(name.find_first_not_of(runDigits, begin), name.size());
    const AroundNumber cut{name.substr(0, begin), name.substr(begin, end - begin),
                           name.substr(end)};
    const bool isInTitle = open > 0 && begin > open;
    if (cut.countsRuns() && (!isInTitle || wordsOf(title).size() == 2))
    {
      return {RunName::Mark::Word, isInTitle ? name.substr(0, open - 1) : cut.stem(), cut.number};
    }
    if (best.mark < RunName::Mark::Member && cut.isOfMember())
    {
      best = {RunName::Mark::Member, cut.stem(), cut.number};
    }
    begin = name.find_first_of(runDigits, end);
  }
  return best;
}

} // namespace ordinal
