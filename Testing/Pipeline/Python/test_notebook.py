"""Tables of pandas, and results in a notebook."""

import base64
import inspect
import io
import os
import re
import shutil
import subprocess
import sys

import nbformat
import numpy as np
import pandas as pd
import pytest
from PIL import Image

import ordinal_sections
from meshes import image, in_time
from ordinal_sections import AnalysisError, analyze, analyze_field, sweep
from support import ROOT, colours, environment, series

N = np.arange(900)
X = np.sin(N * 2 * np.pi / 25)


@pytest.mark.parametrize("index, duration, unit", [
    (None, 25, "sample"), (pd.Index(N / 10), 2.5, ""),
    (pd.Index(N * 4, name="time (ms)"), 100, "ms"), (pd.Index(N * 3, name="depth"), 75, ""),
    (pd.date_range("2021-03-27", periods=900, freq="min", tz="Europe/Oslo"), 1500, "s"),
    (pd.to_timedelta(N * 2, unit="ms"), 0.05, "s"),
    (pd.period_range("2001-01-01", periods=900, freq="D"), 25 * 86400, "s")])
def test_the_index_is_the_time_and_the_name_is_kept(index, duration, unit):
    result = analyze(pd.Series(X, index, name="Δp $1"))
    assert result.regime()["Duration"] == pytest.approx([duration], rel=1e-3)
    assert result.summary()["chosen"]["signal"] == "Δp $1"
    assert result.summary()["time_unit"] == unit


def test_a_frame_with_words_gaps_and_rows_left_out():
    frame = pd.DataFrame({"note": "ok", "flat": 1, "v": pd.array(X, "Float64"), 3: np.cos(N / 3)})
    frame.loc[100, "v"] = pd.NA
    result = analyze(frame.drop(range(300, 312)), column="v")
    assert result.regime()["Duration"] == pytest.approx([25], rel=1e-3)
    assert analyze(frame, column="3").regime()["Duration"] == pytest.approx([6 * np.pi], rel=1e-3)
    assert analyze(frame.assign(t=N / 2)[["t", "v"]][10:]).regime()["Duration"] == pytest.approx(
        [12.5], rel=1e-3)
    assert len(sweep([frame[["v"]], 2 * frame["v"]], [1, 2]).regimes()["Regime"]) == 2


@pytest.mark.parametrize("source, words", [
    (pd.DataFrame(), "empty"), (pd.Series(X, N.astype(str) + np.array("th", object)), "is text"),
    (pd.DataFrame(np.c_[X, X], columns=["a", "a"]), "two columns"), (pd.Series(X * 1j), "complex"),
    (pd.Series(X, pd.MultiIndex.from_arrays([N // 300, N % 300])), "several levels")])
def test_refusals(source, words):
    with pytest.raises(AnalysisError, match=words):
        analyze(source)


def test_every_table_goes_into_a_frame():
    vectors = np.c_[X, np.roll(X, 6)]
    results = (analyze(series(u=vectors)), sweep([X, X]),
               analyze_field(in_time(N[:200], lambda k: image(vectors[k:k + 5]))))
    tables = {(type(result).__name__, name): method() for result in results
              for name, method in inspect.getmembers(result, inspect.ismethod)
              if inspect.signature(method).return_annotation == ordinal_sections._proxies.Columns
              and not name.startswith("_")}
    assert len(tables) > 25
    for key, table in tables.items():
        assert list(pd.DataFrame(table)) == list(table), key
    shapes = tables["Field", "mode_shapes"]
    assert "Mode1" in shapes and list(shapes["Mode1"][:, 1]) == list(shapes["Mode1[1]"])
    for result in results:
        assert repr(result) == result.findings()[0]
        assert len(colours(picture_in(result._repr_html_()))) > 0


def picture_in(page):
    data = base64.b64decode(re.search(r'base64,([^"]+)"', page)[1])
    return np.array(Image.open(io.BytesIO(data)).convert("RGB"), int)


def test_a_name_stays_text():
    page = analyze(pd.DataFrame({"<script>": X, "b": np.roll(X, 5)}))._repr_html_()
    assert "&lt;script&gt;" in page and "<script>" not in page


def test_all_that_is_public_has_types_and_a_text():
    for name in ordinal_sections.__all__:
        item = getattr(ordinal_sections, name)
        members = [member for key, member in inspect.getmembers(item, inspect.isfunction)
                   if not key.startswith("_")] if inspect.isclass(item) else [item]
        assert item.__doc__, name
        for member in members:
            assert member.__doc__ and "return" in member.__annotations__, member


def test_the_example_runs_in_plain_python_with_no_display(tmp_path):
    shutil.copy(ROOT / "docs/examples/notebook.ipynb", tmp_path)
    script = ("import nbclient, nbformat; book = nbformat.read('notebook.ipynb', 4); "
              "nbclient.execute(book, kernel_name='python3'); nbformat.write(book, 'done.ipynb')")
    ran = subprocess.run([f"{sys.prefix}/bin/python3", "-c", script], cwd=tmp_path, text=True,
                         capture_output=True, env=environment(
                             PYTHONPATH=os.path.dirname(os.environ["ORDINAL_PLUGIN"]),
                             PYTHONDONTWRITEBYTECODE="1", HOME=str(tmp_path)))
    assert ran.returncode == 0, ran.stderr
    outputs = [output for cell in nbformat.read(tmp_path / "done.ipynb", 4).cells
               for output in cell.get("outputs", ())]
    pages = [output["data"]["text/html"] for output in outputs if "<img" in str(output)]
    assert "chaotic" in pages[0] and "recordings" in pages[1]
    assert all(len(colours(picture_in(page))) > 1 for page in pages)
    assert not [output for output in outputs if output.get("name") == "stderr"]
