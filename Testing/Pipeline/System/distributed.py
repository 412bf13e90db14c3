"""Runs some pipelines, however ParaView was started, and pickles their outputs.

pvbatch distributed.py FOLDER NAME [PORT]
"""

import os
import pickle
import sys

import numpy as np
from paraview import servermanager
from paraview import simple as pv

folder, name = sys.argv[1:3]
if len(sys.argv) > 3:
    pv.Connect("127.0.0.1", int(sys.argv[3]))
    pv.LoadPlugin(os.environ["ORDINAL_PLUGIN"], remote=True, ns=vars(pv))
pv.LoadPlugin(os.environ["ORDINAL_PLUGIN"], remote=False, ns=vars(pv))

from ordinal_sections import analyze  # noqa: E402
from ordinal_sections._proxies import columns, information  # noqa: E402

results = {}


def keep(label, proxy, *ports, reports=()):
    proxy.UpdatePipeline()
    results[label] = {key: information(proxy, key) for key in ("Status", *reports)}
    for port in () if results[label]["Status"] else ports:
        results[label].update({(port, key): values for key, values in columns(proxy, port).items()})


def method(label, source, **properties):
    parts = pv.OrdinalPartitionFilter(Input=source, **properties)
    keep(label, parts, reports=("ChosenDelay", "ChosenSmoothingLength", "Warnings"))
    ranked = pv.PartitionEntropyFilter(Input=parts)
    keep(f"{label}: ranked", ranked, 0, 1)
    for sections in ("All", "Clearest", "Maxima", "Threshold", "Samples"):
        keep(f"{label}: {sections}", pv.FirstReturnMapFilter(
            Input=ranked, Sections=sections, Crossing="Interpolated"), 0, 1, 2,
            reports=("Summary",))
    keep(f"{label}: network", pv.OrdinalNetworkFilter(Input=ranked, Nodes="Levels"), 1, 2)
    line = pv.DelayEmbeddingFilter(Input=ranked, Delay=1, Projection="PrincipalComponents")
    keep(f"{label}: line", pv.Calculator(Input=line, Function="coordsX"), 0)


def reader(file):
    return pv.TimeSeriesReader(FileName=os.path.join(folder, file))


def lorenz(samples, noise=0):
    return pv.DynamicalSystemSource(NumberOfSamples=samples, TransientSamples=500, Noise=noise)


method("automatic", lorenz(140_000, 0.05), NoiseHandling="Automatic")
method("stride", lorenz(3001), Delay=5, Stride=7)
method("a window longer than a piece", lorenz(50), Order=3, Delay=20)
method("gaps", reader("gaps.npy"), Delay=2, NoiseHandling="Manual", SmoothingLength=9,
       Hysteresis=0.2)
keep("restart", pv.OrdinalPartitionFilter(Input=reader("restart.npy"), Delay=2), 0)
method("sound", reader("sound.wav"))
method("one holder", reader("text.csv"))
method("grid", pv.Wavelet(WholeExtent=[-100, 100, 0, 0, 0, 0]), Delay=1)
keep("an empty piece", pv.OrdinalPartitionFilter(Input=lorenz(2), Order=2, Delay=1), 0)
keep("too short", pv.OrdinalPartitionFilter(Input=lorenz(9), Delay=5))

result = analyze(lorenz(18_000), column="z")
for role, proxy in result.proxies().items():
    keep(f"analysis: {role}", proxy, *range(proxy.SMProxy.GetNumberOfOutputPorts()))
lobes = analyze(lorenz(9000), column="x", maximum_period=0)
keep("lobes", lobes.returns, 0, 1, 2, reports=("Summary", "CoordinateLabel"))
keep("line of a map", pv.DelayEmbeddingFilter(Input=lobes.returns), 0)
for label, drive in (("period", dict(Drive="Period", DrivePeriod=0.7)),
                     ("array", dict(Drive="Array", DriveArray=["POINTS", "Result"]))):
    keep(f"drive by {label}", pv.FirstReturnMapFilter(
        Input=pv.Calculator(Input=lobes.entropy, Function="cos(9 * Time)"), Crossing="Interpolated",
        Coordinate="Automatic", DrivePhase=0.3, **drive), 0, 1, 2, reports=("Summary",))
keep("signal plot", pv.OrdinalPlotFilter(Input=result.entropy, FirstSample=9000, Samples=7000,
                                         MarkEntrances=1), 0)
keep("map plot", pv.OrdinalPlotFilter(Input=result.returns, XArray="Value", YArray="NextValue",
                                      Orbits=servermanager.OutputPort(result.orbits, 2)), 0)

channels = pv.SignalConditioningFilter(
    Input=pv.Calculator(Input=lorenz(6000, 0.01), ResultArrayName="v", Function="z + Time / 2"),
    Channels=["x", "y", "v"])
keep("channels", channels, 0, reports=("Summary",))
keep("spectrum", pv.LyapunovSpectrumFilter(Input=channels), 0, 1, 2, reports=("Summary",))
for figure, ports in (("PowerSpectrum", 3), ("Divergence", 1), ("CorrelationDimension", 3),
                      ("Recurrence", 4), ("Forecast", 3)):
    keep(figure, getattr(pv, figure + "Filter")(Input=channels), *range(ports),
         reports=("Summary",))
keep("channels: line", pv.Calculator(Input=pv.DelayEmbeddingFilter(Input=channels),
                                     Function="coordsZ"), 0)

spoilt = pv.Calculator(Input=lorenz(15_000, 0.05), ResultArrayName="v",
                       Function="z + Time / 15")
for resample in (0, 1):
    steady = pv.SignalConditioningFilter(Input=spoilt, Signal=["POINTS", "v"], Resample=resample,
                                         Stretch=[5, 145])
    keep(f"conditioned {resample}", steady, 0, reports=("Summary",))
keep("cleaned", pv.NoiseReductionFilter(Input=steady), 0, reports=("Summary", "ChosenDimension"))
keep("noisy regime", pv.RegimeFilter(Input=pv.NoiseReductionFilter(Input=steady)), 0, 1, 2)
keep("hum", pv.SignalConditioningFilter(Input=reader("hum.wav")), 0, reports=("Summary",))
for file in ("laboratory.npy", "encoder.npy"):
    keep(file, pv.SignalConditioningFilter(
        Input=reader(file), Angle=-1, ResampleWhereSafe=1,
        **dict.fromkeys(("Holes", "Seams", "Hiss", "Wander", "Changes"), "Treat")),
        0, reports=("Summary", "Warnings"))

keep("survey", pv.SurveyFilter(Input=lorenz(1500, 0.01)), 1, 2, reports=("Summary",))
for file in ("episodes.npy", "train.npy", "sensors.npy"):
    steady = pv.SignalConditioningFilter(Input=reader(file))
    keep(file, steady, 0, reports=("Summary",))
    keep(f"{file}: regime", pv.RegimeFilter(Input=steady), 0, 3, 4)

blocks = pv.PartitionEntropyFilter(Input=pv.OrdinalPartitionFilter(
    Input=pv.GroupDatasets(Input=[lorenz(900), lorenz(500, 0.1)]), Delay=2))
blocks.UpdatePipeline()
results["blocks"] = {"rows": blocks.SMProxy.GetDataInformation(1).GetNumberOfRows(),
                     "range": blocks.SMProxy.GetDataInformation(1).GetRowDataInformation()
                     .GetArrayInformation("Occurrences").GetComponentRange(0)}

for label, source, more in (
        ("files", pv.SweepReader(FileNames=[os.path.join(folder, file) for file in (
            "text.csv", "absent", "sound.wav", "gaps.npy")], Parameters=[4, 3, 2, 1]), {}),
        ("split blocks", pv.GroupDatasets(Input=[lorenz(900), lorenz(500, 0.1)]), {}),
        ("windows", lorenz(3000), {"Window": 1000})):
    keep(f"sweep of {label}", pv.BifurcationDiagramFilter(Input=source, Stretch=[1, 900], **more),
         0, 1, 2, reports=("Summary", "Warnings"))

keep("sweep of runs", pv.BifurcationDiagramFilter(Input=pv.SweepReader(
    FileNames=[os.path.join(folder, "short runs.npy")], SplitRuns=1)), 0, 1, reports=("Pairing",))
keep("sweep of a ramp", pv.BifurcationDiagramFilter(Input=lorenz(1500), ParameterArray="Time",
                                                    Window=1000), 0, reports=("Summary",))
keep("trials of blocks", pv.SeriesChoiceFilter(Trials=1, Input=pv.GroupDatasets(
    Input=[lorenz(900), lorenz(500, 0.1)])), 0, reports=("Warnings",))
runs = reader("runs.npy")
for trials in ("Automatic", "On"):
    runs.Trials = trials
    keep(f"trials {trials}", runs, 0, reports=("Warnings", "JoinedTrials"))

oscillators = pv.OscillatorFieldSource(Size=[7, 4], NumberOfTimeSteps=250, TimeStep=0.5)
on_cells = pv.Tetrahedralize(Input=pv.PointDatatoCellData(Input=oscillators))
for label, source in (("image", oscillators), ("cells", on_cells),
                      ("blocks", pv.GroupDatasets(Input=[on_cells, oscillators]))):
    field = pv.OrdinalFieldFilter(Input=source,
                                  Signal=["POINTS" if label == "image" else "CELLS", "x"])
    keep(f"field of {label}", field, 1, reports=("ChosenDelay", "Summary"))
    found = columns(field, 0, label != "image")
    # Ranks repeat the points that they share, and each has its own order.
    results[f"field of {label}"]["places"] = np.unique(
        [found["PermutationEntropy"], found["StatisticalComplexity"], found["Scatter"]], axis=1)
# So many values are sketched, and the ranks share the points between their pieces.
wide = pv.Calculator(
    Input=pv.OscillatorFieldSource(Size=[70, 45], NumberOfTimeSteps=30, TimeStep=1),
    ResultArrayName="v", Function="x*iHat+y*jHat+z*kHat")
for label, source in (("image", oscillators), ("wide image", wide),
                      ("wide cells", pv.AppendDatasets(Input=wide))):
    modes = pv.FlowModesFilter(Input=source, Signal=["POINTS", "x" if label == "image" else "v"])
    keep(f"modes of {label}", modes, 0, reports=("Summary",))
    results[f"modes of {label}"][0, "Result"] = np.array(
        [results[f"modes of {label}"].pop((0, f"Mode{k}")) for k in range(1, 7)])
history = pv.PointHistoryFilter(Input=oscillators, Location=[0, 0, 0])
crossings = pv.FirstReturnMapFilter(Input=pv.OrdinalPartitionFilter(Input=history),
                                    Sections="Maxima")
for frames in ("Phases", "Crossings"):
    average = pv.PhaseAverageFilter(Input=oscillators, ReturnMap=crossings, Frames=frames)
    keep(frames, average, reports=("Summary",))
    results[frames]["times"] = list(average.TimestepValues)
    results[frames]["places"] = np.unique(columns(average, 0)["y"].round(9))
keep("history", pv.PointHistoryFilter(Input=oscillators, Location=[1.9, 0.9, 0]), 0,
     reports=("Summary",))

SPLIT = """
from vtkmodules.vtkParallelCore import vtkMultiProcessController
ranks = vtkMultiProcessController.GetGlobalController()
output.ShallowCopy(inputs[0].VTKObject)
if ranks.GetLocalProcessId() == ranks.GetNumberOfProcesses() - 1:
    output.VTKObject.GetPointData().RemoveArray("x")
"""
keep("a fault on the last rank", pv.OrdinalPartitionFilter(
    Input=pv.ProgrammableFilter(Input=lorenz(900), Script=SPLIT), Signal=["POINTS", "x"]))

pieces = reader("gaps.npy")
pieces.UpdatePipeline()
volume = pv.OrdinalPartitionFilter(Input=pv.Wavelet(), Delay=1)
volume.UpdatePipeline()
local = None if len(sys.argv) > 3 else pieces.GetClientSideObject().GetOutput().GetNumberOfRows()
with open(os.path.join(folder, name), "wb") as file:
    pickle.dump((results, local, information(volume, "Status")), file)
if len(sys.argv) > 3:  # In pvbatch 5.13 the other ranks would wait for ever.
    servermanager.Disconnect()
