"""The kinds of series that the filters take."""

import numpy as np
import pytest
from paraview import simple as pv
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet, vtkPartitionedDataSet

import oracle
from support import arrays, arrays_of, info, output, points, producer, series, status, table

X = np.random.default_rng(3).normal(size=300).round(4)


def test_paraviews_csv_reader(tmp_path):
    path = tmp_path / "signal.csv"
    path.write_text("label,Index,time (s),volts\n" + "".join(
        f"a,{i},{i / 10},{x}\n" for i, x in enumerate(X)))
    parts = pv.OrdinalPartitionFilter(Input=pv.CSVReader(FileName=[str(path)]), Delay=1)
    assert arrays(parts)["PartitionId"].tolist() == oracle.ids(X.tolist(), 4, 1)
    maps = pv.FirstReturnMapFilter(Input=pv.PartitionEntropyFilter(Input=parts))
    assert pv.servermanager.Fetch(maps, idx=1).GetNumberOfRows() == 24


@pytest.mark.parametrize("statistics", [0, 1])
def test_plot_data_over_time(statistics):
    plot = pv.PlotDataOverTime(Input=pv.TimeSource(), OnlyReportSelectionStatistics=statistics)
    parts = pv.OrdinalPartitionFilter(Input=plot, Order=3, Delay=1)
    signal = info(parts, "ChosenSignal")
    assert status(parts) == "" and "Point" in signal
    block = arrays_of(output(parts).GetBlock(0))
    assert block["PartitionId"].tolist() == oracle.ids(block[signal].tolist(), 3, 1)
    ranked = pv.PartitionEntropyFilter(Input=parts)
    assert output(ranked, 1).GetNumberOfBlocks() == output(plot).GetNumberOfBlocks()


@pytest.mark.parametrize("kind", [vtkMultiBlockDataSet, vtkPartitionedDataSet])
def test_blocks_are_series_of_their_own(kind):
    blocks, signals = kind(), {0: X[:100], 2: X[100:]}
    for index, x in signals.items():
        (blocks.SetBlock if kind is vtkMultiBlockDataSet else blocks.SetPartition)(
            index, table(x=x))
    parts = pv.OrdinalPartitionFilter(Input=producer(blocks), Order=3, Delay=2)
    maps = output(pv.FirstReturnMapFilter(Input=parts))
    for index, x in signals.items():
        alone = pv.OrdinalPartitionFilter(Input=series(x=x), Order=3, Delay=2)
        block = (maps.GetBlock if kind is vtkMultiBlockDataSet else maps.GetPartition)(index)
        assert np.array_equal(
            arrays_of(block)["Value"], arrays(pv.FirstReturnMapFilter(Input=alone))["Value"])
    parts.Delay = 60
    assert status(parts).startswith("Block 1: The series is too short")


def test_ids_reach_the_attractor_in_either_order():
    source = series(x=X)
    ids = oracle.ids(X.tolist(), 4, 2)
    parts = pv.OrdinalPartitionFilter(Input=source, Delay=2)
    after = pv.DelayEmbeddingFilter(Input=parts, Delay=3)
    before = pv.OrdinalPartitionFilter(
        Input=pv.DelayEmbeddingFilter(Input=source, Delay=3), Delay=2)
    assert np.array_equal(points(before), points(after))
    assert arrays(after)["PartitionId"].tolist() == ids[:-6]
    assert arrays(before)["PartitionId"].tolist() == ids[:-12] + [-1] * 6
    assert output(after).GetPointData().GetScalars().GetName() == "PartitionId"


def test_an_attractor_can_be_ranked_by_the_signal_that_was_partitioned():
    parts = pv.OrdinalPartitionFilter(Input=series(x=X, y=-X), Order=3, Delay=1)
    line = pv.DelayEmbeddingFilter(Input=parts, Signal=["ROWS", "y"], Delay=3)
    ranked = pv.PartitionEntropyFilter(Input=line)
    assert arrays(ranked, 1)["Occurrences"].sum() == len(X) - 6
    assert "last 6 samples" in info(ranked, "Warnings")
    maps = arrays(pv.FirstReturnMapFilter(Input=ranked))
    assert len(maps["Value"]) and np.array_equal(maps["Value"], X[maps["SampleIndex"]])


def test_a_signal_that_changes_after_its_partitions_gets_a_warning():
    parts = pv.OrdinalPartitionFilter(Input=series(x=np.r_[np.nan, X]), Delay=1)
    reverse = ("output.VTKObject.DeepCopy(inputs[0].VTKObject)\n"
               "for name in output.RowData.keys():\n"
               "    output.RowData[name][:] = inputs[0].RowData[name][::-1]")
    for between, is_changed in (
            (pv.Calculator(Input=parts, AttributeType="Row Data", Function="-x",
                           ResultArrayName="x"), True),
            (pv.ProgrammableFilter(Input=parts, Script=reverse), True),
            (pv.Calculator(Input=parts, AttributeType="Row Data", Function="-x"), False)):
        for make in (pv.PartitionEntropyFilter, pv.FirstReturnMapFilter, pv.OrdinalNetworkFilter):
            assert ('"x" was changed' in info(make(Input=between), "Warnings")) == is_changed


def test_an_array_on_the_cells_is_not_taken_for_that_on_the_points():
    both = pv.PointDatatoCellData(Input=pv.Wavelet(WholeExtent=[0, 99, 0, 0, 0, 0]),
                                  PassPointData=1)
    assert status(pv.OrdinalPartitionFilter(Input=both, Signal=["POINTS", "RTData"])) == ""
    assert "Cell Centers" in status(
        pv.OrdinalPartitionFilter(Input=both, Signal=["CELLS", "RTData"]))


def test_hidden_points_are_gaps():
    flags = np.zeros(len(X), "u1")
    flags[[40, 90]] = 2, 1  # Hidden, and shared with another process.
    parts = pv.OrdinalPartitionFilter(Input=series(x=X, vtkGhostType=flags), Delay=1)
    assert arrays(parts)["PartitionId"].tolist() == oracle.ids(
        np.where(flags == 2, np.nan, X).tolist(), 4, 1)


def test_ids_reach_the_true_trajectory():
    lorenz = pv.DynamicalSystemSource(NumberOfSamples=2000, TransientSamples=1000)
    parts = pv.OrdinalPartitionFilter(Input=lorenz, Signal=["POINTS", "z"], Delay=6)
    assert np.array_equal(points(parts), points(lorenz))
    assert arrays(parts)["PartitionId"].tolist() == oracle.ids(arrays(lorenz)["z"].tolist(), 4, 6)


def test_an_image_keeps_its_type():
    parts = pv.OrdinalPartitionFilter(Input=pv.Wavelet(WholeExtent=[0, 99, 0, 0, 0, 0]), Delay=1)
    assert output(parts).IsA("vtkImageData")
    data = arrays(parts)
    assert data["PartitionId"].tolist() == oracle.ids(data["RTData"].tolist(), 4, 1)
    assert len(points(pv.DelayEmbeddingFilter(Input=parts, Delay=1))) == 98
    assert len(points(pv.FirstReturnMapFilter(Input=parts))) > 0


def test_a_saved_state_gives_the_same_map(tmp_path):
    pv.ResetSession()
    lorenz = pv.DynamicalSystemSource(NumberOfSamples=5000, TransientSamples=1000)
    ranked = pv.PartitionEntropyFilter(Input=pv.OrdinalPartitionFilter(Input=lorenz))
    before = points(pv.FirstReturnMapFilter(Input=ranked, Sections="Rank", registrationName="map"))
    pv.SaveState(str(tmp_path / "state.pvsm"))
    pv.ResetSession()
    pv.LoadState(str(tmp_path / "state.pvsm"))
    assert len(before) > 10 and np.array_equal(points(pv.FindSource("map")), before)
