"""On 1 and 3 MPI ranks, and through a server of 2, every result is the serial one."""

import pickle
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from scipy.io import wavfile

from support import MPIRUN, environment, needs_mpi, simulated

SCRIPT = Path(__file__).with_name("distributed.py")
pytestmark = needs_mpi

# pvserver listens on every interface, so it runs in a network that has only loopback.
SERVER = """
ip link set lo up
script=$1 folder=$2
shift 2
"$@" pvserver --dr --server-port=11111 > "$folder/server.log" &
trap 'kill $! 2>/dev/null' EXIT
until grep -q Accepting "$folder/server.log"; do kill -0 $! || exit; sleep 0.2; done
pvpython --dr "$script" "$folder" server 11111
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("distributed")
    x = simulated("x", NumberOfSamples=6000, Noise=0.02)
    wavfile.write(path / "sound.wav", 100, (1000 * x).astype("i2"))
    wavfile.write(path / "hum.wav", 500, (x + np.sin(0.2 * np.pi * np.arange(6000))) / 30)
    np.savetxt(path / "text.csv", x)
    np.save(path / "runs.npy", np.rec.fromarrays([x, x[::-1], np.roll(x, 9)],
                                                 names="run1,run2,run3"))
    np.save(path / "short runs.npy", np.outer(np.sin(np.arange(400) / 3), [1, 2, 3, 4]))
    n = np.arange(6000)
    faulty = (np.sin(n / 10 + 2 * (n // 1500)) + np.sin(n / 197) + np.sin(n / 317)
              + 0.04 * np.sin(1.3 * n))
    np.save(path / "laboratory.npy", np.where(n % 97 == 60, np.nan, faulty))
    times = n + 0.3 * np.sin(n)
    np.save(path / "encoder.npy", np.c_[times, (5 * times + 40 * np.sin(times / 9)) % 360])
    np.save(path / "episodes.npy", np.sin(np.where(n < 2300, 0.3, 0.2) * n))
    np.save(path / "train.npy", np.bincount(np.cumsum(30 + 9 * (n[:90] % 3))))
    times = np.sort(np.r_[n[:900], n[:900:37] + 0.4])
    np.save(path / "sensors.npy", np.c_[times, np.where(times % 1, np.nan, np.sin(times / 5))])
    x[[1999, 3000, 4001]] = x[100:140] = np.nan
    np.save(path / "gaps.npy", np.c_[np.arange(6000) / 4, x])
    np.save(path / "restart.npy", np.c_[np.r_[0:3000, 2500:5500] / 4, x][::-1])
    return path


def outcome(folder, name, words):
    ran = subprocess.run(words, capture_output=True, text=True, timeout=400,
                         stdin=subprocess.DEVNULL, env=environment(PYTHONDONTWRITEBYTECODE="1"))
    assert (folder / name).exists(), ran.stdout + ran.stderr
    return pickle.loads((folder / name).read_bytes())


def on_ranks(folder, ranks):
    name = f"{ranks} ranks"
    return outcome(folder, name, [*MPIRUN, str(ranks), "pvbatch", "--dr", SCRIPT, folder, name])


@pytest.fixture(scope="module")
def single(folder):
    """The outcomes without MPI and on one rank, which take a core each."""
    with ThreadPoolExecutor() as pool:
        alone = pool.submit(outcome, folder, "serial",
                            ["pvpython", "--dr", SCRIPT, folder, "serial"])
        return on_ranks(folder, 1), alone.result()


@pytest.fixture(scope="module")
def serial(single):
    results = single[1][0]
    assert {label for label, result in results.items() if result.get("Status")} == {
        "too short", "a fault on the last rank"}
    for words in ("bridged", "high-frequency", "baseline wander"):
        assert words in results["laboratory.npy"]["Summary"]
    for words in ("resampled", "wraps at 360"):
        assert words in results["encoder.npy"]["Summary"]
    for file, words in (("episodes", "the episode"), ("train", "events"), ("sensors", "25 rows")):
        assert words in results[f"{file}.npy"]["Summary"]
    assert '"v": drift' in results["channels"]["Summary"]
    assert "from a model" in results["spectrum"]["Summary"]
    return results


def assert_same(results, serial):
    for label, expected in serial.items():
        for key, values in expected.items():
            if np.size(values) == 0:  # ParaView gathers no arrays from pieces without points.
                assert np.size(results[label].get(key, [])) == 0
            elif key == (0, "Result"):  # A principal component is a sum over the ranks.
                np.testing.assert_allclose(results[label][key], values, atol=1e-8, err_msg=label)
            elif label != "grid: ranked" or key[0] != 0:  # A grid repeats its boundary points.
                np.testing.assert_equal(results[label][key], values, f"{label}, {key}")


@pytest.mark.parametrize("ranks", [1, 3])
def test_ranks(folder, single, serial, ranks):
    results, rows_here, volume = single[0] if ranks == 1 else on_ranks(folder, ranks)
    assert_same(results, serial)
    assert rows_here == 6000 // ranks
    assert (f"split over {ranks} MPI ranks" in volume) == (ranks > 1)


def test_client_and_server(folder, serial):
    words = ["unshare", "--net", "--map-root-user", "sh", "-c", SERVER, "sh", SCRIPT, folder,
             *MPIRUN, "2"]
    assert_same(outcome(folder, "server", words)[0], serial)
