#include "Bridge/Mesh.h"

#include "Bridge/Blocks.h"
#include "Bridge/DefaultSignal.h"
#include "Bridge/Values.h"
#include "Plain/Error.h"
#include "Plain/Packing.h"

#include <vtkCellData.h>
#include <vtkCompositeDataSet.h>
#include <vtkDataArray.h>
#include <vtkDataSet.h>
#include <vtkIdList.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkUnsignedCharArray.h>

#include <cmath>
#include <cstring>
#include <map>
#include <regex>
#include <utility>

namespace ordinal
{
namespace
{

/// An array that some data set has.
struct Offer
{
  std::string name;
  bool isOnCells = false;
  int components = 0;

  void pack(Packer& packer) { packer(name, isOnCells, components); }
};

std::vector<Offer> offersOf(vtkDataObject* mesh, const Processes& processes)
{
  std::vector<Offer> offers;
  for (Patch patch : dataSetsOf(mesh))
  {
    for (const bool isOnCells : {false, true})
    {
      patch.isOnCells = isOnCells;
      for (int k = 0; patch.size() > 0 && k < patch.arrays()->GetNumberOfArrays(); ++k)
      {
        if (vtkDataArray* array = patch.arrays()->GetArray(k); array && array->GetName())
        {
          offers.push_back({array->GetName(), isOnCells, array->GetNumberOfComponents()});
        }
      }
    }
  }
  offers = joinPacked(processes, offers);
  std::stable_partition(offers.begin(), offers.end(),
                        [](const Offer& one) { return !one.isOnCells; });
  return offers;
}

/// Readers of meshes add arrays such as GlobalNodeId, object_id and Normals.
bool isSignal(const Offer& offer)
{
  static const std::regex added(R"((.*(Id|ID|_id|_ID)s?)|ids?|Normals|.*Coordinates)");
  constexpr std::size_t longest = 80; // std::regex recurses once a character.
  return !isBookkeeping(offer.name) &&
         !(offer.name.size() < longest && std::regex_match(offer.name, added));
}

/// VTK hides those too. They are in order.
std::vector<Index> cellsOnHiddenPoints(vtkDataSet* data)
{
  vtkUnsignedCharArray* flags = data->GetPointGhostArray();
  std::vector<Index> hidden;
  const vtkNew<vtkIdList> cells;
  const Index count = flags ? std::min(flags->GetNumberOfValues(), data->GetNumberOfPoints()) : 0;
  for (Index point = 0; point < count; ++point)
  {
    if ((flags->GetValue(point) & vtkDataSetAttributes::HIDDENPOINT) != 0)
    {
      data->GetPointCells(point, cells);
      hidden.insert(hidden.end(), cells->begin(), cells->end());
    }
  }
  std::sort(hidden.begin(), hidden.end());
  return hidden;
}

Position positionIn(const Patch& patch, Index place, vtkIdList* corners)
{
  Position sum{};
  if (!patch.isOnCells)
  {
    patch.data->GetPoint(place, sum.data());
    return sum;
  }
  patch.data->GetCellPoints(place, corners);
  for (const vtkIdType corner : *corners)
  {
    Position point{};
    patch.data->GetPoint(corner, point.data());
    std::transform(sum.begin(), sum.end(), point.begin(), sum.begin(), std::plus());
  }
  const auto count = static_cast<double>(std::max<vtkIdType>(corners->GetNumberOfIds(), 1));
  return {sum[0] / count, sum[1] / count, sum[2] / count};
}

} // namespace

Index Patch::size() const
{
  return isOnCells ? data->GetNumberOfCells() : data->GetNumberOfPoints();
}

vtkDataSetAttributes* Patch::arrays() const
{
  return data->GetAttributes(isOnCells ? vtkDataObject::CELL : vtkDataObject::POINT);
}

Position Patch::positionOf(Index place) const
{
  return isOnCells ? positionIn(*this, place, vtkNew<vtkIdList>())
                   : positionIn(*this, place, nullptr);
}

std::vector<std::uint64_t> Patch::keys(const Work& work) const
{
  std::vector<std::uint64_t> all(size());
  all[0] = keyOf(positionOf(0)); // VTK builds its tables at the first call, and threads may follow.
  work.forEachChunk({1, size()}, Work::chunk,
                    [&](int, Range places)
                    {
                      const vtkNew<vtkIdList> corners;
                      for (Index place = places.begin; place < places.end; ++place)
                      {
                        all[place] = keyOf(positionIn(*this, place, corners));
                      }
                    });
  return all;
}

Samples::Converter Patch::values(const std::string& name, int component) const
{
  vtkDataArray* array = arrays()->GetArray(name.c_str());
  if (!array || array->GetNumberOfTuples() != size() || array->GetNumberOfComponents() <= component)
  {
    throw Error("The array \"", name,
                "\" does not have its values everywhere at every step. Choose "
                "another Signal or TimeRange.");
  }
  Samples::Converter read =
      valuesOf(array, component, arrays(),
               isOnCells ? static_cast<int>(vtkDataSetAttributes::HIDDENCELL)
                         : static_cast<int>(vtkDataSetAttributes::HIDDENPOINT));
  std::vector<Index> hidden = isOnCells ? cellsOnHiddenPoints(data) : std::vector<Index>();
  if (hidden.empty())
  {
    return read;
  }
  return [read = std::move(read), hidden = std::move(hidden)](Range places, double* values)
  {
    read(places, values);
    for (auto cell = std::lower_bound(hidden.begin(), hidden.end(), places.begin);
         cell != hidden.end() && *cell < places.end; ++cell)
    {
      values[*cell - places.begin] = missing;
    }
  };
}

std::vector<Patch> dataSetsOf(vtkDataObject* mesh)
{
  std::vector<Patch> patches;
  for (const auto& [block, leaf] :
       vtkCompositeDataSet::SafeDownCast(mesh) ? leavesOf(mesh) : Leaves{{0, mesh}})
  {
    if (auto* data = vtkDataSet::SafeDownCast(leaf))
    {
      patches.push_back({block, data});
    }
  }
  return patches;
}

MeshSignal chooseSignal(vtkDataObject* mesh, const MeshSignal& wanted, const Processes& processes)
{
  const std::vector<Offer> offers = offersOf(mesh, processes);
  const auto find = [&](bool mustMatch)
  {
    return std::find_if(offers.begin(), offers.end(),
                        [&](const Offer& one)
                        {
                          return (wanted.name.empty() ? isSignal(one) : one.name == wanted.name) &&
                                 (!mustMatch || one.isOnCells == wanted.isOnCells);
                        });
  };
  const auto found = find(true) != offers.end() ? find(true) : find(false);
  if (found == offers.end())
  {
    std::string names;
    for (const Offer& offer : offers)
    {
      const std::string quoted = text('"', offer.name, '"');
      names += names.find(quoted) != names.npos ? "" : (names.empty() ? "" : ", ") + quoted;
    }
    throw Error(wanted.name.empty() ? "The input has no signal on its points or cells"
                                    : "The input has no array \"" + wanted.name + '"',
                names.empty() ? ". Give a mesh with a numeric array."
                              : ". Set Signal to one of " + names + ".");
  }
  requireRange("Component", wanted.component, 0, found->components - 1);
  return {found->name, wanted.component, found->isOnCells, found->components};
}

std::vector<MeshSignal> signalsOf(vtkDataObject* mesh, const Processes& processes)
{
  std::vector<MeshSignal> signals;
  for (const Offer& offer : offersOf(mesh, processes))
  {
    const MeshSignal one{offer.name, 0, offer.isOnCells, offer.components};
    const bool isNew = std::count(signals.begin(), signals.end(), one) == 0;
    signals.insert(signals.end(), isNew && isSignal(offer) ? 1 : 0, one);
  }
  return signals;
}

std::vector<Patch> patchesOf(vtkDataObject* mesh, const MeshSignal& signal)
{
  std::vector<Patch> patches;
  for (Patch patch : dataSetsOf(mesh))
  {
    patch.isOnCells = signal.isOnCells;
    if (patch.size() > 0 && patch.arrays()->GetArray(signal.name.c_str()))
    {
      patches.push_back(patch);
    }
  }
  return patches;
}

std::vector<Patch> counterpartsOf(const std::vector<Patch>& patches, vtkDataObject* mesh)
{
  const std::vector<Patch> all = dataSetsOf(mesh);
  std::vector<Patch> others;
  for (const Patch& patch : patches)
  {
    const auto found = std::partition_point(
        all.begin(), all.end(), [&](const Patch& one) { return one.block < patch.block; });
    if (found == all.end() || found->block != patch.block ||
        others.emplace_back(Patch{patch.block, found->data, patch.isOnCells}).size() !=
            patch.size())
    {
      throw Error("A block of the mesh differs between its time steps. Choose one array in Signal, "
                  "or put the data on a fixed mesh with Resample With Dataset.");
    }
  }
  return others;
}

Index placesIn(const std::vector<Patch>& patches)
{
  Index places = 0;
  for (const Patch& patch : patches)
  {
    places += patch.size();
  }
  return places;
}

std::vector<Site> lowestSites(const std::vector<Patch>& patches,
                              const std::function<double(const Position&)>& rankOf,
                              std::size_t count, const Processes& processes)
{
  struct Claim
  {
    Site site;
    int process;
  };
  std::map<double, Claim> lowest;
  const auto offer = [&](const Claim& claim)
  {
    const double key = claim.site.key;
    if (!std::isnan(key) && (lowest.size() < count || key < lowest.rbegin()->first) &&
        lowest.emplace(key, claim).second && lowest.size() > count)
    {
      lowest.erase(std::prev(lowest.end()));
    }
  };
  for (std::size_t k = 0; k < patches.size(); ++k)
  {
    for (Index place = 0, size = patches[k].size(); place < size; ++place)
    {
      offer({{k, place, rankOf(patches[k].positionOf(place))}, processes.index()});
    }
  }
  std::vector<Claim> claims;
  for (const auto& [key, claim] : std::exchange(lowest, {}))
  {
    claims.push_back(claim);
  }
  for (const Claim& claim : processes.joinOnAll(claims))
  {
    offer(claim);
  }
  std::vector<Site> mine;
  for (const auto& [key, claim] : lowest)
  {
    if (claim.process == processes.index())
    {
      mine.push_back(claim.site);
    }
  }
  return mine;
}

std::vector<Site> scatteredSitesOf(const std::vector<Patch>& patches, const Processes& processes)
{
  constexpr std::size_t places = 128;
  return lowestSites(
      patches, [](const Position& at) { return static_cast<double>(keyOf(at)); }, places,
      processes);
}

std::uint64_t keyOf(const Position& position)
{
  std::uint64_t key = 1;
  for (const double coordinate : position)
  {
    const double plain = coordinate + 0.0; // -0 is 0.
    std::uint64_t bits = 0;
    std::memcpy(&bits, &plain, sizeof bits);
    key = mixed(key + bits);
  }
  return key;
}

std::uint64_t mixed(std::uint64_t bits)
{
  for (int round = 0; round < 3; ++round)
  {
    bits = (bits ^ (bits >> 31U)) * 0x9E3779B97F4A7C15U;
  }
  return bits;
}

std::string spelled(const Position& position)
{
  return text('(', position[0], ", ", position[1], ", ", position[2], ')');
}

} // namespace ordinal
