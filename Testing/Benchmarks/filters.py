"""Times the three filters at order 10 on a million samples.

pvpython Testing/Benchmarks/filters.py build/lib/OrdinalSections/OrdinalSections.so
"""

import sys
import time

from paraview import simple


def seconds(noise):
    source = simple.DynamicalSystemSource(NumberOfSamples=1_000_000, Noise=noise)
    source.UpdatePipeline()
    parts = simple.OrdinalPartitionFilter(Input=source, Order=10, Delay=2)
    ranked = simple.PartitionEntropyFilter(Input=parts)
    maps = simple.FirstReturnMapFilter(Input=ranked)
    times = []
    for delay in (1, 2) * 4:
        parts.Delay = delay
        start = time.perf_counter()
        maps.UpdatePipeline()
        times.append(time.perf_counter() - start)
    return min(times[1::2]), maps.GetClientSideObject().GetOutputDataObject(1).GetNumberOfRows()


simple.LoadPlugin(sys.argv[1], ns=vars(simple))
print("| Signal | Partitions | Seconds |\n|---|---|---|")
for name, noise in (("Lorenz x", 0), ("White noise", 1000)):
    best, partitions = seconds(noise)
    print(f"| {name} | {partitions:,} | {best:.2f} |")
