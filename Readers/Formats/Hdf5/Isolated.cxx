#include "Formats/Hdf5/Isolated.h"

#include "Plain/Error.h"
#include "Plain/Packing.h"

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

/// One end of a pipe, which carries blocks that each follow their size. A block that is cut short
/// throws, so nothing is unpacked of what a child left unfinished.
class Pipe
{
public:
  Pipe(int descriptor, const char* mode) : file_(fdopen(descriptor, mode), std::fclose) {}

  template <class Block>
  void send(const Block& block)
  {
    const std::size_t size = block.size();
    require(file_ && std::fwrite(&size, sizeof size, 1, file_.get()) == 1);
    require(size == 0 || std::fwrite(block.data(), sizeof block[0], size, file_.get()) == size);
  }

  template <class Block>
  Block receive()
  {
    std::size_t size = 0;
    require(file_ && std::fread(&size, sizeof size, 1, file_.get()) == 1);
    Block block(size);
    require(size == 0 || std::fread(block.data(), sizeof block[0], size, file_.get()) == size);
    return block;
  }

private:
  static void require(bool succeeded)
  {
    if (!succeeded)
    {
      throw Error("The file is damaged: the HDF5 library failed on it, or did not finish. Use an "
                  "intact copy.");
    }
  }

  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

/// The message of an error, if any, and all of a table but its numbers. Those follow as a block for
/// each column, so that neither process holds them twice.
void packOutline(Packer& packer, std::string& fault, Table& table)
{
  std::size_t columns = table.columns.size();
  packer(fault, columns, table.steps, table.startTime, table.series, table.detected,
         table.warnings);
  table.columns.resize(columns);
  for (Column& column : table.columns)
  {
    column.label = column.label.value_or(column.name);
    packer(column.name, column.unit, *column.label);
  }
}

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
    Packer outline;
    packOutline(outline, fault, table);
    Pipe pipe(descriptor, "w");
    pipe.send(outline.bytes());
    for (Column& column : table.columns)
    {
      pipe.send(std::exchange(column.numbers, {}));
    }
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
  Pipe pipe(ends[0], "r");
  if (child < 0)
  {
    throw Error("No process could be started to read the file. Free some memory, and try again.");
  }
  std::string fault;
  Table table;
  Packer outline(pipe.receive<std::vector<char>>());
  packOutline(outline, fault, table);
  if (!fault.empty())
  {
    throw Error(fault);
  }
  for (Column& column : table.columns)
  {
    column.numbers = pipe.receive<Numbers>();
  }
  return table;
}

} // namespace ordinal
