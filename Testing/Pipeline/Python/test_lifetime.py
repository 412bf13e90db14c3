"""A result frees what was made for it, and nothing that is in use."""

import tempfile
from pathlib import Path

import numpy as np
import pytest
from paraview import simple as pv

from meshes import image, in_time
from ordinal_sections import AnalysisError, analyze, analyze_field, sweep
from support import arrays, series

X = np.sin(np.arange(600) / 4)


@pytest.fixture(autouse=True)
def temporary(new_session, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


def left():
    return (sorted(name for name, _ in pv.GetSources()), len(pv.GetViews()),
            [path.name for path in Path(tempfile.gettempdir()).glob("*/*.npy")])


NOTHING = ([], 0, [])


def field():
    return analyze_field(in_time(np.arange(90), lambda k: image(X[2 * k:2 * k + 5])))


@pytest.mark.parametrize("make", [lambda: analyze(X), lambda: sweep([X, 2 * X])])
def test_closing_frees_the_proxies_the_views_and_the_files(make):
    with make() as result:
        result.show(["findings"])
        sentence = str(result)
        assert all(left())
    assert left() == NOTHING and "eriod" in sentence and str(result) == "The result is closed."
    result.close()
    with pytest.raises(AnalysisError, match="closed"):
        result.findings()


def test_dropping_frees_them_and_what_was_asked_for_later():
    result = analyze(X)
    table = result.power_spectrum()
    del result
    assert left() == NOTHING and table["Power"].max() > 0
    flow = field()
    flow.whole().recurrence_measures()
    flow.analysis()
    del flow
    assert [name[:6] for name in left()[0]] == ["Sphere"]  # It is behind the test's own source.


def test_a_failure_leaves_nothing():
    with pytest.raises(AnalysisError):
        analyze(X, order=99)
    assert left() == NOTHING


def test_a_variable_a_filter_or_a_view_keeps_a_dropped_result_whole():
    returns = analyze(X).returns
    assert len(arrays(returns)["Value"]) > 20 and "Attractor" in left()[0]
    later = pv.PassArrays(Input=returns)
    del returns
    analyze(X)
    assert left()[0].count("Attractor") == 1 and left()[2]
    pv.Delete(later)
    del later
    analyze(X)
    assert left() == NOTHING
    analyze(X).show(["map"])
    analyze(X)
    assert left()[0].count("Attractor") == 1


def test_closing_spares_what_was_given_and_what_others_rest_on():
    source = series(x=X)
    analyze(source).close()
    assert list(pv.GetSources().values()) == [source]
    diagram = sweep([X, X[::2]])
    one = diagram.analysis(1)
    diagram.close()
    assert left()[2] == ["array 2.npy"]
    one.series.TimeStep = 2
    assert one.regime()["Duration"] == pytest.approx([8 * np.pi], rel=1e-3)
    mine = pv.PassArrays(Input=one.partition)
    one.close()
    assert "Partitions" in left()[0] and "Attractor" not in left()[0]
    assert len(arrays(mine.Input)["PartitionId"]) == 300


def test_a_result_outlives_its_session():
    result = analyze(X)
    pv.ResetSession()
    kept = analyze(X)
    result.close()
    assert kept.regime()["Period"][0] == 1
