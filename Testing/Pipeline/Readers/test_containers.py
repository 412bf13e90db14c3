"""TimeSeriesReader on containers that NumPy and h5py wrote, and on harmful ones."""

import gzip
import io
import resource

import h5py
import numpy as np
import pytest
import scipy.io

from support import arrays, command, default_signal, info, needs_mat, saved, status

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


def test_lzf_nested_members_and_flags_in_hdf5(read):
    records = np.zeros(400, [("time", "f8"), ("on", "?"), ("status", "i4"), ("z", "c16"),
                             ("note", h5py.string_dtype()),
                             ("pos", [("x", ">f4"), ("v", "i2", 2)])])
    records["time"], records["pos"]["x"], records["note"] = np.arange(400), np.tile(U, 20), "a"
    records["status"], records["on"] = np.arange(400) // 3 % 7 * 4, np.tile(U > 0, 20)
    records["pos"]["v"][:, 1] = np.tile(100 * V, 20)
    reader = read(hdf5(lambda top: top.create_dataset("r", data=records, compression="lzf")))
    table = arrays(reader)
    np.testing.assert_equal([table["r.on"], table["r.pos.x"], table["r.pos.v[:,1]"]],
                            [records["on"], records["pos"]["x"], records["pos"]["v"][:, 1]])
    assert default_signal(reader) == "r.pos.x"
    assert '"r.z" is complex; "r.note" is text' in info(reader, "Warnings")


def test_a_waveform_of_labview_has_its_step_in_seconds(read):
    reader = read(hdf5(lambda top: top.create_dataset("g/u", data=U).attrs.update(
        wf_increment=0.25, wf_start_offset=2.0, unit_string="Volts")))
    np.testing.assert_equal(arrays(reader)["Time"], T + 2)
    assert "0.25 s" in info(reader, "Detected") and "Volts" in info(reader, "Detected")


@pytest.mark.parametrize("write", [
    lambda **data: saved(np.savez, **data),
    pytest.param(lambda **data: saved(scipy.io.savemat, data), marks=needs_mat),
    lambda **data: hdf5(lambda top: top.update(data))], ids=["npz", "mat", "hdf5"])
def test_a_matrix_runs_along_its_vector_of_times(read, write):
    u = np.sin(3 * T[:, None] + np.arange(32) ** 2)
    for matrix in (u, u.T, np.asfortranarray(u), np.asfortranarray(u.T)):
        reader = read(write(u=matrix, x=np.arange(32) / 8, t=T))
        np.testing.assert_equal(arrays(reader)[default_signal(reader)], u[:, 0])
        np.testing.assert_equal(arrays(reader)["Time"], T)
        assert not info(reader, "Warnings")
    reader.SamplesAlong = "Columns"
    np.testing.assert_equal(arrays(reader)[default_signal(reader)], u[0])


@pytest.mark.parametrize("kind", ["M8[ns]", ">M8[50ms]", "m8[us]"])
def test_numpy_records_with_dates_text_and_records(read, kind):
    records = np.zeros(20, [("note", "U3"), ("when", kind), ("p", [("s", "S2"), ("u", "f8")])])
    records["when"] = (250 * np.arange(20)).astype("m8[ms]") + (
        np.datetime64("2024-03-01T12:00") if "M" in kind else 0)
    records["p"]["u"] = U
    reader = read(saved(np.save, records))
    np.testing.assert_equal(arrays(reader), {"when": T, "p.u": U, "Time": T})
    assert '"note", "p.s"' in info(reader, "Warnings") and "in s" in info(reader, "Detected")
    np.testing.assert_equal(arrays(read(saved(np.savez, u=U, at=records["when"])))["Time"], T)


def test_complex_numbers_in_hdf5_are_refused(read):
    assert '"z" is complex' in status(read(hdf5(lambda top: top.update(z=U * 1j))))


@pytest.mark.parametrize("ending", [0, 1], ids=["padded", "ended"])
@needs_mat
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
