"""Reads ten million rows of text with our reader and with ParaView's, and then very wide tables.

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

heading("Columns of five rows", "Seconds")
for count in (10**3, 10**4, 10**5):
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        file.write(",".join(f"c{k}" for k in range(count)) + "\n")
        file.writelines(",".join(f"{x[(k + line) % len(x)]:.3f}" for k in range(count)) + "\n"
                        for line in range(5))
        file.flush()
        reader = pv.TimeSeriesReader(FileName=file.name, SamplesAlong="Columns")
        start = time.perf_counter()
        reader.UpdatePipeline()
        row(f"{count:,}", f"{time.perf_counter() - start:.2f}")
        assert reader.GetClientSideObject().GetOutputDataObject(0).GetNumberOfColumns() == count
