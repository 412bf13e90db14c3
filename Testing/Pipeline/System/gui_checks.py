"""Checks that test_gui.py runs in the GUI's Python shell. Each notes that it passed."""

import os
import traceback
from pathlib import Path

from paraview import servermanager
from paraview import simple as pv

from support import arrays, selected

FOLDER = Path(os.environ["ORDINAL_GUI_FOLDER"])


def noted(check):
    def run():
        with open(FOLDER / "passed", "a") as file:
            try:
                check()
                print(check.__name__, file=file)
            except Exception:
                traceback.print_exc(file=file)
    return run


def of_kind(kind):
    return [proxy for proxy in pv.GetSources().values() if proxy.GetXMLName() == kind]


def chart(name, view):
    return servermanager.GetRepresentation(pv.FindSource(name), pv.FindView(view))


@noted
def the_selection_is_on_the_attractor_and_the_signal():
    samples = selected("Return map plot")
    assert 5 < len(samples) < 200 and selected("Attractor plot") == samples
    assert set() < selected("Signal plot") <= samples


@noted
def the_four_figures_share_a_layout():
    views = pv.GetViewsInLayout(pv.GetLayoutByName("Ordinal Steps"))
    assert sorted(view.ChartTitle.split()[1] for view in views if view != pv.FindView("Attractor")
                  ) == ["and", "maps,", "signal"]
    assert all(display.Input.SMProxy.HasAnnotation("OrdinalHelper") for view in views
               for display in view.Representations if display.GetProperty("Input"))
    assert len(views) == 4 and pv.GetActiveView() == pv.FindView("Attractor")
    assert len(arrays(pv.FindSource("Crossings of the clearest"))["IsCrossing"]) > 200


@noted
def the_selection_is_on_the_attractor_built_by_hand():
    samples = selected("Return map plot")
    assert samples and selected("Attractor plot") == samples
    assert pv.GetActiveSource() == pv.FindSource("DelayEmbeddingFilter1")


@noted
def the_chain_is_tuned():
    [returns], [partition] = of_kind("FirstReturnMapFilter"), of_kind("OrdinalPartitionFilter")
    assert (partition.NoiseHandling, returns.Sections) == ("Automatic", "Clearest")
    assert arrays(returns, 1)["Scatter"][0] < 0.05
    assert pv.FindView("Map").ChartTitle.startswith("Return map of the")


@noted
def the_panel_stays_on_the_partitions():
    assert pv.GetActiveSource() == pv.FindSource("Partitions")


@noted
def the_orbits_are_still_drawn():
    """The panel of a chart writes its settings back once it has been shown."""
    display = chart("Return map plot", "Map")
    assert pv.GetActiveSource() == display.Input
    opacities = list(display.SeriesOpacity)
    assert float(opacities[opacities.index("Orbit 0") + 1]) == 1


@noted
def the_legend_is_of_order_5():
    key = servermanager.GetRepresentation(pv.FindSource("Legend"), pv.FindView("Attractor"))
    assert "5,4,3,2,1" in list(key.LookupTable.Annotations)
    assert "5,4,3,2,1" in list(chart("All return maps plot", "Maps").SeriesVisibility)


@noted
def the_map_has_its_figure():
    [view] = pv.GetViewsInLayout(pv.GetLayoutByName("Ordinal Steps"))
    [display] = view.Representations
    assert display.Input.Input == pv.FindSource("FirstReturnMapFilter1")
    assert view == pv.GetActiveView() and "5,4,3,2,1" in list(display.SeriesVisibility)


@noted
def the_map_is_of_one_section():
    [returns], [ranked] = of_kind("FirstReturnMapFilter"), of_kind("PartitionEntropyFilter")
    assert arrays(returns, 1)["Pattern"] == ["1,2,4,3"]
    assert list(returns.GetPropertyValue("AvailablePatterns")) == arrays(ranked, 1)["Pattern"]


@noted
def the_overview_is_there():
    layout = pv.GetLayoutByName("Ordinal Sections")
    assert len(pv.GetViewsInLayout(layout)) == 8 and len(of_kind("LyapunovExponentFilter")) == 1
    assert "4,3,2,1" in list(chart("All return maps plot", "Maps").SeriesVisibility)
    assert pv.FindView("Attractor").CameraViewUp[2] > 0.5
    pv.SaveScreenshot(str(FOLDER / "overview.png"), layout)


@noted
def only_the_file_is_there():
    assert [name for name, _ in pv.GetSources()] == ["lorenz z.npy"], list(pv.GetSources())
    assert pv.GetLayoutByName("Ordinal Sections") is None


@noted
def the_scope_was_read_with_our_reader():
    [reader], [partition] = of_kind("TimeSeriesReader"), of_kind("OrdinalPartitionFilter")
    assert arrays(reader)["Time"][1] == 0.5 and len(arrays(partition)["CH1"]) == 8000
    assert len(pv.GetViewsInLayout(pv.GetLayoutByName("Ordinal Sections"))) == 8


@noted
def the_file_was_read_again():
    assert of_kind("CSVReader") and pv.FindSource("scope.csv (read again)")


@noted
def the_overview_is_of_the_selected_slice():
    [reader], [verdict] = of_kind("TimeSeriesReader"), of_kind("RegimeFilter")
    assert "drive 2V" in str(reader.FileName) and arrays(verdict)["Period"][0] == 2
    assert len(pv.GetViewsInLayout(pv.GetLayoutByName("Bifurcation Diagram"))) == 4


@noted
def the_overview_is_of_the_selected_channel():
    verdicts = sorted(of_kind("RegimeFilter"), key=lambda one: one.GetGlobalID())
    assert [arrays(one)["Regime"][0] for one in verdicts] == ["Chaotic", "Periodic"]


@noted
def the_offered_sweep_is_drawn():
    assert list(arrays(pv.GetActiveSource(), 1)["Parameter"]) == [3, 5]


@noted
def the_overview_is_of_the_selected_place():
    [history] = of_kind("PointHistoryFilter")
    _, verdict = sorted(of_kind("RegimeFilter"), key=lambda one: one.GetGlobalID())
    assert list(history.Location) == [0, 0, 0] and arrays(verdict)["Period"][0] == 1
    # The findings, three maps and three charts.
    assert len(pv.GetViewsInLayout(pv.GetLayoutByName("Ordinal Field"))) == 7


@noted
def the_spectrum_is_whole():
    [spectrum] = of_kind("LyapunovSpectrumFilter")
    assert list(spectrum.Channels) == ["x", "y", "z"] and len(arrays(spectrum)["Exponent"]) == 3


@noted
def the_dimension_has_its_chart():
    [view] = pv.GetViewsInLayout(pv.GetLayoutByName("Correlation Dimension"))
    assert view.ChartTitle.startswith("Correlation dimension 2.")
    assert "Plateau" in list(view.Representations[0].SeriesVisibility)
