"""Makes the plugin's proxies, runs them and reads their outputs."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from paraview import servermanager, simple
from vtkmodules.util.numpy_support import vtk_to_numpy

Proxy = Any
Columns = dict[str, NDArray[Any]]


class AnalysisError(RuntimeError):
    """A fault in the data or the parameters. The message names the cause and the cure."""


def create(name: str, **properties: Any) -> Proxy:
    """A proxy of the plugin, which is loaded first if need be. None leaves a default."""
    definitions = servermanager.ProxyManager().GetProxyDefinitionManager()
    if not definitions.HasDefinition("filters", "OrdinalPartitionFilter"):
        plugin = Path(__file__).resolve().parents[1] / "OrdinalSections.so"
        simple.LoadPlugin(str(plugin))
    for key, value in properties.items():
        if isinstance(value, int) and abs(value) >= 2**31:
            raise AnalysisError(f"{key} is {value}, which overflows. Set it below 2147483648.")
    given = {key: value for key, value in properties.items() if value is not None}
    group = servermanager.filters if "Input" in given else servermanager.sources
    proxy = getattr(group, name)()
    controller = servermanager.ParaViewPipelineController()
    controller.PreInitializeProxy(proxy)
    simple.SetProperties(proxy, **given)
    controller.PostInitializeProxy(proxy)
    controller.RegisterPipelineProxy(proxy)
    return proxy


def information(proxy: Proxy, name: str) -> Any:
    """An information property; None when the proxy has none of that name."""
    proxy.UpdatePropertyInformation()
    found = proxy.SMProxy.GetProperty(name)
    return found.GetElement(0) if found and found.GetNumberOfElements() else None


def run(proxy: Proxy) -> Proxy:
    """Updates a proxy, and raises its Status if it failed."""
    proxy.UpdatePipeline()
    status = information(proxy, "Status")
    if status:
        raise AnalysisError(status)
    return proxy


def columns(proxy: Proxy, port: int) -> Columns:
    """The row or point arrays of an output."""
    data = servermanager.Fetch(run(proxy), idx=port)
    arrays = data.GetRowData() if data.IsA("vtkTable") else data.GetPointData()
    result = {}
    for index in range(arrays.GetNumberOfArrays()):
        array = arrays.GetAbstractArray(index)
        if array.IsNumeric():
            result[array.GetName()] = np.array(vtk_to_numpy(array))
        else:
            texts = [array.GetValue(k) for k in range(array.GetNumberOfValues())]
            result[array.GetName()] = np.array(texts, dtype=str)
    return result
