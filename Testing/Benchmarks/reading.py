"""Reads ten million rows of text with our reader and with ParaView's.

pvpython Testing/Benchmarks/reading.py
"""

import tempfile
import time

from common import heading, memory, pv, reset_peak, row

from support import simulated

ROWS = 10**7

with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
    x = simulated("x").tolist()
    file.write("t,x\n")
    file.writelines(f"{k / 100},{x[k % len(x)]:.6f}\n" for k in range(ROWS))
    file.flush()
    heading("Reader", "Seconds", "Peak memory over the table's size")
    for make in (pv.TimeSeriesReader, pv.CSVReader):
        reset_peak()
        before, start = memory("VmRSS"), time.perf_counter()
        reader = make(FileName=file.name)
        reader.UpdatePipeline()
        seconds = time.perf_counter() - start
        assert reader.GetClientSideObject().GetOutputDataObject(0).GetNumberOfRows() == ROWS
        row(reader.GetXMLName(), f"{seconds:.1f}",
            f"{(memory('VmHWM') - before) / (16 * ROWS):.1f}")
