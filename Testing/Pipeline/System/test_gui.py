"""Plays a user's steps in the ParaView GUI."""

import subprocess
from functools import partial

import numpy as np
import pytest

from playback import (ACCEPT, APPLY, BUTTON, ORDER, PANEL, SELECT_ON_THE_MAP, SETTLE, SHELL, add,
                      check, environment_for, event, expect, menu, opening, play_in, python, select)
from support import colours, pixels, simulated


@pytest.fixture
def recording(tmp_path):
    np.save(tmp_path / "lorenz z.npy", simulated("z", NumberOfSamples=20_000))
    return tmp_path / "lorenz z.npy"


@pytest.fixture
def play(tmp_path):
    return partial(play_in, tmp_path)


def test_building_by_hand(play, recording):
    play(SHELL + opening(recording) + APPLY
         + add("OrdinalPartitionFilter") + APPLY
         + expect(f"{PANEL}/ChosenSignal/Report", "text", "Column 1")
         + expect(f"{PANEL}/Status", "visible", "false")
         + expect(f"{PANEL}/Hysteresis", "visible", "false") + SETTLE
         + add("PartitionEntropyFilter") + APPLY + SETTLE
         + add("FirstReturnMapFilter") + expect(f"{PANEL}/Pattern", "visible", "false") + APPLY
         + SETTLE + add("DelayEmbeddingFilter") + APPLY + check("the_four_figures_share_a_layout")
         + python("SetActiveView(FindView('Map'))")
         + select(2, 4, "actionChartSelectRectangle", (0.6, 0.3), (0.4, 0.7))
         + check("the_selection_is_on_the_attractor_built_by_hand")
         + event(f"{PANEL}/UseAutomaticChoices/Tune", "activate") + check("the_chain_is_tuned")
         + expect(ACCEPT, "enabled", "false")
         + python("SetActiveSource(FindSource('FirstReturnMapFilter1'))")
         + event(f"{PANEL}/Sections/ComboBox", "activated", "Pattern")
         + expect(f"{PANEL}/Pattern/ComboBox", "count", "12")
         + event(f"{PANEL}/Pattern/ComboBox", "activated", "1,2,4,3") + APPLY
         + check("the_map_is_of_one_section")
         + event(f"{PANEL}/Sections/ComboBox", "activated", "Rank")
         + event(f"{PANEL}/Rank/LineEdit0", "set_string", "99") + APPLY
         + expect(f"{PANEL}/Status", "visible", "true")
         + expect(f"{PANEL}/Status/Report", "text", "Rank is 99. Set it between 1 and 12."),
         faults=3)  # The embedding and its caption are left without input too.


def test_the_panels_work_without_the_toolbar(play, recording):
    play(SHELL + opening(recording) + APPLY + add("OrdinalPartitionFilter") + APPLY
         + add("PartitionEntropyFilter") + APPLY + add("FirstReturnMapFilter")
         + event(f"{PANEL}/Sections/ComboBox", "activated", "Pattern")
         + event(f"{PANEL}/Pattern/ComboBox", "activated", "1,2,4,3") + APPLY
         + check("the_map_is_of_one_section"), plugins=["OrdinalSections"])


def test_channels_are_ticked_in_the_panel(play, tmp_path):
    np.savetxt(tmp_path / "lorenz.txt", np.transpose([
        simulated(name, NumberOfSamples=2000, TimeStep=0.03) for name in "xyz"]), header="x y z")
    ticks = [step for row in range(3) for step in event(
        f"{PANEL}/Channels/ArraySelectionWidget", "setCheckState", f"{row}.0,2")]
    play(SHELL + python(f"TimeSeriesReader(FileName='{tmp_path}/lorenz.txt').UpdatePipeline()")
         + add("LyapunovSpectrumFilter") + ticks + APPLY
         + expect(f"{PANEL}/ChosenSignal/Report", "text", "x") + check("the_spectrum_is_whole")
         + python("SetActiveSource(DynamicalSystemSource(NumberOfSamples=30000))")
         + add("CorrelationDimensionFilter") + APPLY + check("the_dimension_has_its_chart"))


def test_the_overview_follows_a_selection_and_a_change(play, recording):
    play(SHELL + opening(recording) + BUTTON + SELECT_ON_THE_MAP
         + check("the_selection_is_on_the_attractor_and_the_signal")
         + check("the_panel_stays_on_the_partitions")
         + python("SetActiveSource(FindSource('Return map plot'))")
         + check("the_orbits_are_still_drawn")
         + python("SetActiveSource(FindSource('Partitions'))")
         + event(ORDER, "set_string", "5") + APPLY + check("the_legend_is_of_order_5")
         + expect(ACCEPT, "enabled", "false")
         + check("the_selection_is_on_the_attractor_and_the_signal")
         + event(ORDER, "set_string", "3") + APPLY
         + menu("menu_Edit", "actionEditUndo") + check("the_legend_is_of_order_5"))


def test_the_button_asks_for_a_file_and_reads_one_of_the_csv_reader_again(play, tmp_path):
    scope = tmp_path / "scope.csv"
    scope.write_text("Model,ABC\nSample Interval,0.5\n\nCH1,CH2\n" + "".join(
        f"{z:.3f},0\n" for z in simulated("z", NumberOfSamples=8000)))
    play(SHELL + BUTTON + event("RecordingDialog", "filesSelected", str(scope))
         + check("the_scope_was_read_with_our_reader")
         + menu("menu_Edit", "actionDelete_All")
         + python(f"CSVReader(FileName={str(scope)!r})") + BUTTON
         + check("the_scope_was_read_with_our_reader") + check("the_file_was_read_again"))


def test_several_files_give_a_diagram_and_a_slice_its_overview(play, tmp_path):
    phase = np.arange(1500) / 5
    for name, second in (("drive 1V.txt", 0), ("drive 2V.txt", 0.3)):
        np.savetxt(tmp_path / name, np.sin(phase) + second * np.sin(phase / 2))
    np.savetxt(tmp_path / "all.csv", np.outer(np.sin(phase), [1, 2]), delimiter=",",
               header="g=3,g=5", comments="")
    play(SHELL + BUTTON
         + event("RecordingDialog", "filesSelected", f"{tmp_path}/drive 1V.txt;drive 2V.txt")
         + python("SetActiveView(FindView('Diagram'))")
         + select(2, 5, "actionChartSelectRectangle", (0.65, 0.4), (0.95, 0.01)) + BUTTON
         + check("the_overview_is_of_the_selected_slice")
         + python(f"TimeSeriesReader(FileName={str(tmp_path / 'all.csv')!r})") + BUTTON
         + event("SweepOffer/qt_msgbox_buttonbox/Diagram", "activate")
         + check("the_offered_sweep_is_drawn"))


def test_a_row_of_the_survey_gives_its_overview(play, tmp_path):
    np.save(tmp_path / "rig.npy", np.c_[np.sin(np.arange(1500) / 5),
                                        simulated("z", NumberOfSamples=1500, TimeStep=0.03)])
    play(SHELL + opening(tmp_path / "rig.npy") + BUTTON
         # The shell leaves the survey too low to tell its traces apart.
         + python("GetLayoutByName('Ordinal Sections').SetSplitFraction(2, 0.6)")
         + python("SetActiveView(FindView('Survey'))")
         + select(2, 5, "actionChartSelectRectangle", (0.5, 0.28), (0.8, 0.42)) + BUTTON
         + check("the_overview_is_of_the_selected_channel"))


def test_a_mesh_gives_its_field_and_a_place_its_overview(play):
    play(SHELL + python("OscillatorFieldSource(Size=[4, 2], NumberOfTimeSteps=600)") + BUTTON
         + python("SetActiveView(FindView('Flow'))")
         + select(2, 11, "actionSelectFrustumPoints", (0.02, 0.5), (0.4, 0.98)) + BUTTON
         + check("the_overview_is_of_the_selected_place"))


def test_the_button_undo_and_state(play, recording, tmp_path):
    state = str(tmp_path / "saved.pvsm")
    play(SHELL + opening(recording) + BUTTON
         + menu("menu_Edit", "actionEditUndo") + check("only_the_file_is_there")
         + python("SetActiveSource(FindSource('lorenz z.npy'))") + BUTTON
         + menu("menu_Edit", "actionEditUndo") + menu("menu_Edit", "actionEditRedo")
         + check("the_overview_is_there")
         + menu("menu_File", "actionFileSaveServerState")
         + event("FileSaveServerStateDialog", "filesSelected", state),
         plugins=["OrdinalSectionsToolbar"])
    (tmp_path / "passed").unlink()
    # With Qt 6, a tab that has never been in front has no picture.
    play(SHELL + python("SetActiveView(FindView('Map'))") + check("the_overview_is_there"),
         f"--state={state}")
    assert len(colours(pixels(tmp_path / "overview.png"))) > 10


def test_a_trace_runs(play, recording, tmp_path):
    script = tmp_path / "trace.py"
    play(SHELL + python("from paraview import smtrace; smtrace.start_trace()")
         + opening(recording) + APPLY + BUTTON + event(ORDER, "set_string", "5") + APPLY
         + SELECT_ON_THE_MAP + check("the_selection_is_on_the_attractor_and_the_signal")
         + python("SetActiveSource(FindSource('Partitions'))") + add("FirstReturnMapFilter") + APPLY
         + check("the_map_has_its_figure")
         + python(f"open({str(script)!r}, 'w').write(smtrace.stop_trace())"))
    assert "analyze_active()" in script.read_text()
    with open(script, "a") as file:
        file.write("\nimport gui_checks, os\n" + "".join(
            f"gui_checks.{name}()\n" for name in (tmp_path / "passed").read_text().split())
            + "gui_checks.the_legend_is_of_order_5()\nassert len(GetViews()) >= 9\nos._exit(0)\n")
    expected = (tmp_path / "passed").read_text() * 2 + "the_legend_is_of_order_5\n"
    ran = subprocess.run(["pvpython", "--dr", script], capture_output=True, text=True,
                         env=environment_for(tmp_path, ["OrdinalSections"]))
    assert ran.returncode == 0 and (tmp_path / "passed").read_text() == expected, ran.stderr
