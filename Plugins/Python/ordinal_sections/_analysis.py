"""The whole method as one call."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Union

from paraview import simple

from . import _overview, _results
from ._pipeline import AnalysisError, Columns, Proxy, columns, create, information, run


@dataclass
class Analysis:
    """A live pipeline from a series to its return maps. The fields are its proxies."""

    series: Proxy
    partition: Proxy
    entropy: Proxy
    returns: Proxy
    attractor: Proxy

    def partitions(self) -> Columns:
        """The partitions seen, best first, as NumPy arrays by column name."""
        return columns(self.entropy, 1)

    def return_map(self) -> Columns:
        """The returns, as NumPy arrays by column name, with the Pattern of each."""
        sections, returns = columns(self.returns, 1), columns(self.returns, 0)
        return {"Pattern": sections["Pattern"].repeat(sections["Returns"]), **returns}

    def warnings(self) -> list[str]:
        """What the reader and the filters warned about."""
        texts = [information(proxy, "Warnings") or "" for proxy in vars(self).values()]
        return list(dict.fromkeys(line for text in texts for line in text.splitlines()))

    def show(self) -> Proxy:
        """Draws the coloured attractor and the return map in a new layout, which it returns."""
        return _overview.show(self.partition, self.entropy, self.returns, self.attractor)

    def save(self, folder: Union[str, "os.PathLike[str]"]) -> None:
        """Writes partitions.csv, return_map.csv and overview.png, replacing earlier ones."""
        with _results.staged(Path(folder)) as stage:
            _results.write_table(stage / "partitions.csv", self.partitions())
            _results.write_table(stage / "return_map.csv", self.return_map())
            _overview.save(self.show(), stage / "overview.png")


def analyze(
    source: Union[str, "os.PathLike[str]", Proxy],
    *,
    column: Optional[str] = None,
    order: int = 4,
    delay: int = 0,
    stride: int = 1,
    pattern: Optional[str] = None,
) -> Analysis:
    """Builds and runs the pipeline on a text file or a proxy. Raises AnalysisError on a fault.

    `column` names the signal, and a `delay` of 0 is automatic. The return map is that of the
    section `pattern`, or else of the section of rank 1.
    """
    if isinstance(source, (str, os.PathLike)):
        source = create("TimeSeriesReader", FileName=os.fspath(source))
    elif not isinstance(source, simple.servermanager.SourceProxy):
        raise AnalysisError(f"The source is a {type(source).__name__}. Give a file or a proxy.")
    kind = run(source).GetDataInformation().DataInformation
    if kind.IsCompositeDataSet():
        raise AnalysisError(
            "The source has blocks, and analyze takes one series. Use the filters directly."
        )
    signal = ["ROWS" if kind.DataSetTypeIsA("vtkTable") else "POINTS", column] if column else None
    partition = run(create(
        "OrdinalPartitionFilter",
        Input=source, Signal=signal, Order=order, Delay=delay, Stride=stride,
    ))
    entropy = run(create("PartitionEntropyFilter", Input=partition))
    returns = run(create(
        "FirstReturnMapFilter",
        Input=entropy, Sections="Rank" if pattern is None else "Pattern", Pattern=pattern,
    ))
    # The paper's rule: a delay vector spans the same time as a window.
    span = (order - 1) * information(partition, "ChosenDelay")
    attractor = run(create(
        "DelayEmbeddingFilter", Input=entropy, Dimension=min(span + 1, 3), Delay=(span + 1) // 2
    ))
    return Analysis(source, partition, entropy, returns, attractor)
