"""Under MPI, a series on one rank gives the serial result, and a split one is refused."""

import os
import subprocess

SCRIPT = """
import os
from paraview.simple import *
LoadPlugin(os.environ["ORDINAL_PLUGIN"], ns=globals())
whole = DynamicalSystemSource(NumberOfSamples=1000, TransientSamples=0)
ranked = PartitionEntropyFilter(Input=OrdinalPartitionFilter(Input=whole, Delay=1))
windows = servermanager.Fetch(ranked, idx=1).GetColumnByName("Occurrences")
print("windows", sum(windows.GetValue(k) for k in range(windows.GetNumberOfValues())))
OrdinalPartitionFilter(Input=Wavelet(), Delay=1).UpdatePipeline()
"""


def test_two_ranks(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    # pvpython has started MPI itself, and mpirun refuses to run inside a job.
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("OMPI_", "PMIX_"))}
    result = subprocess.run(
        ["mpirun", "--allow-run-as-root", "--oversubscribe", "-n", "2",
         "--mca", "btl", "self,vader", "pvbatch", "--dr", tmp_path / "script.py"],
        capture_output=True, text=True, timeout=120, stdin=subprocess.DEVNULL, env=environment)
    assert "windows 997\n" in result.stdout
    assert "split over 2 MPI ranks" in result.stderr
