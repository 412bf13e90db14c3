#include "Formats/Hdf5/Isolated.h"

#include "Plain/Error.h"

#include <sys/resource.h>
#include <sys/wait.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <unistd.h>

namespace ordinal
{
namespace
{

/// One end of a pipe. The same calls write a table at one end and read it at the other.
class Pipe
{
public:
  Pipe(int descriptor, bool writes)
      : file_(fdopen(descriptor, writes ? "w" : "r"), std::fclose), writes_(writes)
  {
  }

  /// `fault` is the message of an error; when it is empty, the table follows.
  void pass(std::string& fault, Table& table)
  {
    pass(fault);
    pass(table.columns);
    pass(table.steps);
    pass(table.startTime);
    pass(table.series);
    pass(table.detected);
    pass(table.warnings);
  }

private:
  void pass(void* bytes, std::size_t count)
  {
    if (!file_ || (count > 0 && (writes_ ? std::fwrite(bytes, 1, count, file_.get())
                                         : std::fread(bytes, 1, count, file_.get())) != count))
    {
      throw Error("The file is damaged: the HDF5 library failed on it, or did not finish. Use an "
                  "intact copy.");
    }
  }

  template <class Plain, class = std::enable_if_t<std::is_arithmetic_v<Plain>>>
  void pass(Plain& value)
  {
    pass(&value, sizeof value);
  }

  std::size_t passSize(std::size_t size)
  {
    pass(size);
    return size;
  }

  void pass(std::string& words)
  {
    words.resize(passSize(words.size()));
    pass(words.data(), words.size());
  }

  template <class Item>
  void pass(std::vector<Item>& items)
  {
    items.resize(passSize(items.size()));
    for (Item& item : items)
    {
      pass(item);
    }
  }

  void pass(StatedStep& stated)
  {
    pass(stated.step);
    pass(stated.isInSeconds);
    pass(stated.source);
    pass(stated.isOfSampling);
  }

  void pass(Column& column)
  {
    column.label = column.label.value_or(column.name);
    pass(column.name);
    pass(column.unit);
    pass(*column.label);
    const std::size_t size = passSize(column.numbers.size());
    Numbers numbers = writes_ ? std::move(column.numbers) : Numbers(static_cast<Index>(size));
    pass(numbers.data(), size * sizeof(double));
    column.numbers = writes_ ? Numbers() : std::move(numbers);
  }

  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  bool writes_;
};

[[noreturn]] void runChild(const std::function<Table()>& read, Index bytes, int descriptor)
{
  // ParaView's and MPI's handlers would report a crash as that of the whole program.
  for (const int signal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGINT, SIGTERM})
  {
    std::signal(signal, SIG_DFL);
  }
  // Only a loop is slower than 10 MB a second, or than 50 kB of data that unpack a thousandfold.
  const auto seconds = static_cast<rlim_t>(std::min(2 + bytes / 50000, 30 + bytes / 10000000));
  const rlimit time{seconds, seconds};
  const rlimit noCore{0, 0};
  setrlimit(RLIMIT_CPU, &time);
  setrlimit(RLIMIT_CORE, &noCore);
  std::string fault;
  Table table;
  try
  {
    table = read();
  }
  catch (const std::bad_alloc&)
  {
    fault = "There is not enough memory to read the file. Save a part of it.";
  }
  catch (const std::exception& error)
  {
    fault = error.what();
  }
  try
  {
    Pipe(descriptor, true).pass(fault, table);
  }
  catch (const std::exception&)
  {
    _exit(1);
  }
  _exit(0);
}

} // namespace

Table readIsolated(const std::function<Table()>& read, Index bytes)
{
  int ends[2] = {-1, -1};
  const pid_t child = pipe(ends) == 0 ? fork() : -1;
  if (child == 0)
  {
    close(ends[0]);
    runChild(read, bytes, ends[1]);
  }
  close(ends[1]);
  // Declared first, so that the pipe is closed before the child is waited for.
  const std::shared_ptr<void> reaper(nullptr,
                                     [child](void*)
                                     {
                                       while (child > 0 && waitpid(child, nullptr, 0) < 0 &&
                                              errno == EINTR)
                                       {
                                       }
                                     });
  Pipe pipe(ends[0], false);
  if (child < 0)
  {
    throw Error("No process could be started to read the file. Free some memory, and try again.");
  }
  std::string fault;
  Table table;
  pipe.pass(fault, table);
  if (!fault.empty())
  {
    throw Error(fault);
  }
  return table;
}

} // namespace ordinal
