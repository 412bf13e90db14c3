#include "vtkDynamicalSystemSource.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Geometry.h"
#include "Core/Systems/Simulation.h"
#include "Plain/Error.h"
#include "Plain/Memory.h"
#include "Plain/Piece.h"

#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <cmath>

using namespace ordinal;

vtkStandardNewMacro(vtkDynamicalSystemSource);

vtkDynamicalSystemSource::vtkDynamicalSystemSource()
{
  this->vtkAlgorithm::SetNumberOfInputPorts(0);
}

int vtkDynamicalSystemSource::FillOutputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), "vtkPolyData");
  return 1;
}

void vtkDynamicalSystemSource::CheckProperties() const
{
  requireRange("System", this->System, Lorenz, MackeyGlass);
  requireAtLeast("NumberOfSamples", this->NumberOfSamples, 1);
  requireAtLeast("TransientSamples", this->TransientSamples, 0);
  if (!(this->TimeStep > 0 && std::isfinite(this->TimeStep)))
  {
    throw Error("TimeStep is ", this->TimeStep, ". Set it to a finite number above 0.");
  }
  requireNotNegative("Noise", this->Noise);
  constexpr double bytesPerSample = 64; // Four arrays, three coordinates and the line's index.
  requireMemory(bytesPerSample * this->NumberOfSamples / this->GetProcesses().count(), "The series",
                "Lower NumberOfSamples.");
}

void vtkDynamicalSystemSource::Execute(vtkInformationVector**, vtkInformationVector* outputs)
{
  this->CheckProperties();
  vtkPolyData* line = vtkPolyData::GetData(outputs);
  vtkPointData* arrays = line->GetPointData();
  const Range kept =
      shareOf(this->NumberOfSamples, this->GetProcesses().index(), this->GetProcesses().count());
  const Index size = kept.size();
  const auto time = addArray<vtkDoubleArray>(arrays, names::time, size);
  const int variables = this->System == MackeyGlass ? 1 : 3;
  Trajectory state;
  for (int axis = 0; axis < variables; ++axis)
  {
    state[axis] = addArray<vtkDoubleArray>(arrays, names::state[axis], size);
  }

  const Schedule schedule{this->TimeStep, this->TransientSamples, this->NumberOfSamples,
                          this->StartWork(1).progress, kept};
  Spread spread{};
  Random random(this->Seed);
  if (this->System == Lorenz)
  {
    spread = simulate(ordinal::Lorenz{this->LorenzSigma, this->LorenzRho, this->LorenzBeta},
                      schedule, random, state);
  }
  else if (this->System == Rossler)
  {
    spread = simulate(ordinal::Rossler{this->RosslerA, this->RosslerB, this->RosslerC}, schedule,
                      random, state);
  }
  else
  {
    spread = simulate(ordinal::MackeyGlass{this->MackeyGlassBeta, this->MackeyGlassGamma,
                                           this->MackeyGlassDelay, this->MackeyGlassExponent},
                      schedule, random, state);
  }
  for (int axis = 0; this->Noise > 0 && axis < variables; ++axis)
  {
    addNoise(state[axis], schedule, this->Noise * spread[axis], random);
  }

  const auto xyz = addPoints(line, size);
  const Trajectory drawn = variables == 3 ? state : Trajectory{time, state[0], {}};
  for (Index i = 0; i < size; ++i)
  {
    time[i] = static_cast<double>(kept.begin + i) * this->TimeStep;
    for (int axis = 0; axis < 3; ++axis)
    {
      xyz[3 * i + axis] = drawn[axis].empty() ? 0 : drawn[axis][i];
    }
  }
  addLines(line, std::vector<Range>{{0, size}});
}
