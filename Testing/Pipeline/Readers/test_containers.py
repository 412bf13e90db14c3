"""TimeSeriesReader on containers that NumPy, openpyxl and h5py wrote, and on harmful ones."""

import datetime
import gzip
import io
import resource

import h5py
import numpy as np
import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from support import arrays, command, info, saved, status

T = np.arange(20) / 4
U = np.round(np.sin(T * 3), 3)
V = np.round(np.cos(T * 5), 3)


@pytest.mark.parametrize("write", [np.savez, np.savez_compressed])
def test_npz(read, write):
    records = np.rec.fromarrays([U[:9], V[:9]], names="a,b")
    reader = read(saved(write, m=np.column_stack([U, V]), w=np.array([V, U]), fs=4, r=records,
                        z=U * 1j, note=np.array([{}])))
    np.testing.assert_equal(arrays(reader),
                            {"m[:,0]": U, "m[:,1]": V, "w[0,:]": V, "w[1,:]": U, "Time": T})
    assert all(name in info(reader, "Warnings") for name in ('"z"', '"note"', '"r.a"'))
    reader.Group = "r.b"
    np.testing.assert_equal(arrays(reader), {"r.a": U[:9], "r.b": V[:9]})


def workbook(epoch=None, **sheets):
    book = openpyxl.Workbook()
    book.epoch = epoch or book.epoch
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book.save)


def test_a_workbook_is_read_as_text_is(read):
    rows = [["Run 7"], [], [None, "t", 'u, "raw"\t# 1', "note"], [None, "s", "V"],
            *([None, t, u] for t, u in zip(T, U))]
    rows[6][2], rows[7][2], rows[8][2] = "<0.1", "#DIV/0!", "=1+1"
    reader = read(workbook(Notes=[["words " * 999]] * 99, Data=rows, Few=[["v"], [3], [1]]))
    table = arrays(reader)
    np.testing.assert_equal(table['u, "raw" # 1'], np.r_[U[:2], [np.nan] * 3, U[5:]])
    np.testing.assert_equal(table["Time"], T)
    assert 'Line 7, column 3: "<0.1"' in info(reader, "Warnings")
    assert 'another: "Notes", "Few"' in info(reader, "Warnings")
    reader.Group = "Few"
    np.testing.assert_equal(arrays(reader), {"v": [3, 1]})
    reader.Group = "Notes"
    assert 'Sheet "Notes": The file has no rows' in status(reader)


@pytest.mark.parametrize("epoch", [None, CALENDAR_MAC_1904])
def test_dates_and_clock_times_in_a_workbook(read, epoch):
    times = [datetime.datetime(2024, 2, 29, 23, 59, 58) + datetime.timedelta(seconds=t) for t in T]
    for cells in (lambda at: [at], lambda at: [at.date(), at.time()], lambda at: [at.time()]):
        table = arrays(read(workbook(epoch, a=[[*cells(at), u] for at, u in zip(times, U)])))
        assert table["Time"] == pytest.approx(T, abs=1e-6)
        assert table["Column 1"][0].startswith(str(cells(times[0])[0]))


def hdf5(fill, **options):
    file = io.BytesIO()
    with h5py.File(file, "w", **options) as top:
        fill(top)
    return file.getvalue()


def test_hdf5_gives_each_group_and_data_set_its_own_time(read):
    def fill(top):
        top["a/u"], top["a/t"], top["b/m"] = U, 1000 * T, np.column_stack([U, V]).astype(">f8")
        top["a/t"].attrs["units"] = "ms"
        top["b"].attrs["sample_rate"] = 8
        top.create_dataset("c", data=V, compression="gzip").attrs.update(Xspacing=2, Xstart=5)
        top["d"] = np.rec.fromarrays([3 * T, V, [b"x"] * 20], names="time,v,note")
        top["a/ring"] = top

    reader = read(hdf5(fill))
    assert 'Time from "a/t", in ms' in info(reader, "Detected")
    for group, expected in {"a/u": {"a/t": 1000 * T, "a/u": U, "Time": 1000 * T},
                            "b/m[:,1]": {"b/m[:,0]": U, "b/m[:,1]": V, "Time": T / 2},
                            "c": {"c": V, "Time": 5 + 8 * T},
                            "d.v": {"d.time": 3 * T, "d.v": V, "Time": 3 * T}}.items():
        reader.Group = group
        np.testing.assert_equal(arrays(reader), expected)


def test_hdf5_values_are_scaled_as_their_attributes_say(read):
    def fill(top):
        top["p"] = np.array([4, -999, 6], "i2")
        top["p"].attrs.update(scale_factor=0.5, add_offset=10, _FillValue=-999)
    np.testing.assert_equal(arrays(read(hdf5(fill, userblock_size=512), "a.h5")),
                            {"p": [12, np.nan, 13]})


def test_complex_numbers_in_hdf5_are_refused(read):
    assert '"z" is complex' in status(read(hdf5(lambda top: top.update(z=U * 1j))))


@pytest.mark.parametrize("ending", [0, 1], ids=["padded", "ended"])
def test_matlab_version_7_3(read, ending):
    def fill(top):
        top["m"], top["run/fs"], top["run/v"] = np.array([U, V]), [[4.0]], [V.astype("f4")]
        for name, kind in (("m", "double"), ("run", "struct"), ("run/fs", "double"),
                           ("run/v", "single")):
            top[name].attrs["MATLAB_class"] = np.array(kind, f"S{len(kind) + ending}")
    header = b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM"
    np.testing.assert_equal(arrays(read(header + hdf5(fill, userblock_size=512)[128:])),
                            {"m(:,1)": U, "m(:,2)": V, "run.v": V.astype("f4"), "Time": T})


def test_a_damaged_hdf5_file_never_ends_paraview(read):
    content = hdf5(lambda top: top.create_dataset("a/u", data=U).attrs.update(units="V", fs=4))
    random = np.random.default_rng(1)
    refusals = 0
    for _ in range(60):
        damaged = np.frombuffer(content, "u1").copy()
        damaged[random.choice(np.flatnonzero(damaged)[8:], 3)] = random.integers(0, 256, 3)
        refusals += bool(status(read(damaged.tobytes())))
    assert 0 < refusals < 60


def test_a_gzip_bomb_is_refused_under_a_memory_cap(tmp_path):
    (tmp_path / "a.gz").write_bytes(gzip.compress(b"1\n" * 5_000_000) * 2000)
    done = command(tmp_path / "a.gz", "--out", tmp_path, preexec_fn=lambda: resource.setrlimit(
        resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9)))
    assert done.returncode == 1 and "limit of 1 GB" in done.stderr
