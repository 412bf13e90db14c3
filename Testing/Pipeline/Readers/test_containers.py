"""TimeSeriesReader on gzip, .npz, workbooks, HDF5 and SPICE raw files, and on those it refuses."""

import datetime
import gzip
import io
import resource
import struct
import zipfile

import h5py
import numpy as np
import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from support import arrays, command, info, saved, status

T = np.arange(20) / 4
U = np.round(np.sin(T * 3), 3)
V = np.round(np.cos(T * 5), 3)
TEXT = ("t,u\n" + "".join(f"{t},{u}\n" for t, u in zip(T, U))).encode()


def test_gzip_around_text_of_any_encoding_and_in_several_members(read):
    for content in (gzip.compress(TEXT), gzip.compress(TEXT.decode().encode("utf-16")),
                    gzip.compress(TEXT[:50]) + gzip.compress(TEXT[50:]) + bytes(99)):
        np.testing.assert_equal(arrays(read(content)), {"t": T, "u": U, "Time": T})
    np.testing.assert_equal(arrays(read(gzip.compress(saved(np.save, U)))), {"Column 1": U})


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


def test_hdf5_never_leads_to_another_file(read, tmp_path):
    U.tofile(tmp_path / "other.bin")
    (tmp_path / "other.h5").write_bytes(hdf5(lambda top: top.update(u=U)))

    def fill(top):
        top["v"], top["link"] = V, h5py.ExternalLink(str(tmp_path / "other.h5"), "u")
        top.create_dataset("far", (20,), "f8", external=[(str(tmp_path / "other.bin"), 0, 160)])

    reader = read(hdf5(fill))
    assert list(arrays(reader)) == ["v"] and "another file" in info(reader, "Warnings")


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


def spice(body, points=20, flags="real", more="", axis="time", encoding="ascii"):
    return (f"Title: a\nDate: today\nPlotname: Some Analysis\nFlags: {flags}\nNo. Variables: 3\n"
            f"No. Points: {points}\n{more}Variables:\n\t0\t{axis}\t{axis}\n\t1\tv(a)\tvoltage\n"
            f"\t2\tv(b)\tvoltage\n{'Values' if isinstance(body, str) else 'Binary'}:\n"
            ).encode(encoding) + (body.encode(encoding) if isinstance(body, str) else body)


def packed(layout, *columns):
    return b"".join(struct.pack(layout, *point) for point in zip(*columns))


LINES = "".join(f" {k}\t{T[k]}\n\t{U[k]}\n\t{V[k]}\n\n" for k in range(20))
DOUBLES = packed("<ddd", T, U, V)
LTSPICE = dict(more="Offset: 1.0\nCommand: LTspice XVII\n", encoding="utf-16-le")


@pytest.mark.parametrize("content, start", [
    (spice(LINES), 0),
    (gzip.compress(spice(LINES)), 0),
    (spice(DOUBLES), 0),
    (spice(bytes(48), 1, "complex", axis="frequency") + spice(DOUBLES), 0),
    (spice("0 1\n2\n3\n\n", 1, axis="v(in)") + spice(LINES), 0),
    (spice(LINES, **LTSPICE), 1),
    (spice(packed("<dff", T * (-1)**np.arange(20), U, V), **LTSPICE), 1),
    (spice(DOUBLES, flags="real double", **LTSPICE), 1),
    (spice(T.tobytes() + np.array([U, V], "f4").tobytes(), flags="real fastaccess", **LTSPICE), 1),
], ids=["text", "gzip", "binary", "after AC", "after DC", "wide", "singles", "doubles", "fast"])
def test_spice(read, content, start):
    reader = read(content)
    table = arrays(reader)
    assert list(table) == ["time", "v(a)", "v(b)", "Time"] and info(reader, "Warnings") == ""
    np.testing.assert_allclose([table["Time"], table["v(a)"], table["v(b)"]], [start + T, U, V],
                               rtol=1e-7)


def test_spice_steps_and_unfinished_runs(read):
    second = packed("<ddd", T, V, U)
    for content in (spice(DOUBLES + second, 40, "real stepped"), spice(DOUBLES) + spice(second)):
        table = arrays(read(content))
        np.testing.assert_equal([table["v(a) (run 1)"], table["v(a) (run 2)"]], [U, V])
    for content in (spice(DOUBLES[:-4], 0), spice(LINES[:-4])):
        np.testing.assert_equal(arrays(read(content))["v(b)"], V[:19])
        assert "19 were read" in info(read(content), "Warnings")


def zipped(**members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def with_sheet(xml):
    with zipfile.ZipFile(io.BytesIO(workbook(a=[[1]]))) as book:
        return zipped(**{**{name: book.read(name) for name in book.namelist()},
                         "xl/worksheets/sheet1.xml": xml})


def claiming(archive, size):
    """The directory of a zip file says that its last member has this size."""
    at = archive.rindex(b"PK\1\2") + 24
    return archive[:at] + struct.pack("<I", size) + archive[at + 4:]


def vast(top):
    top.create_dataset("x", (2 * 10**8,), "f8", chunks=(1000,), compression="gzip")[0] = 1


@pytest.mark.parametrize("content, words", [
    (b"TDSm\x0e\0\0\0", "npTDMS"),
    (b"ABF2\0\0\0\2", "Clampfit"),
    (b"#9000001350WAVEDESC\0\0", "LeCroy"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0", "Save it as .xlsx"),
    (gzip.compress(TEXT)[:-9], "cut short"),
    (gzip.compress(gzip.compress(TEXT)), "Unpack it"),
    (zipped(data=TEXT), "Unpack it"),
    (saved(np.savez, u=U)[:-30], "cut short"),
    (saved(np.savez, u=np.zeros((2, 3, 4))), "3 dimensions"),
    (claiming(saved(np.savez_compressed, u=U), 2 * 10**9), "limit of 1 GB"),
    (claiming(saved(np.savez_compressed, u=np.zeros(9999)), 200), "damaged"),
    (with_sheet('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "damaged"),
    (with_sheet('<a><row r="1000000"><c r="XFD1000000"><v>1</v></c></row></a>'), "limit of 1 GB"),
    (hdf5(vast), "limit of 1 GB"),
    (hdf5(lambda top: top.update(u=U))[:-99], "damaged"),
    (hdf5(lambda top: top.update(z=U * 1j)), '"z" is complex'),
    (spice(bytes(48), 1, "complex", axis="frequency"), 'only "Some Analysis"'),
    (spice(DOUBLES).replace(b"Variables: 3", b"Variables: 4"), "damaged"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_refuses(read, content, words):
    assert words in status(read(content))


def test_text_may_start_as_a_refused_format_does(read):
    assert arrays(read("ABF ratio\n1\n"))["ABF ratio"] == [1]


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
