"""Moves data into and out of pipelines."""

import importlib.util
import io
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkTable
from vtkmodules.vtkIOImage import vtkPNGReader

ROOT = Path(__file__).resolve().parents[2]
COMMAND = Path(os.environ.get("ORDINAL_BUILD", ROOT / "build")) / "bin" / "ordinal-sections"
MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "btl", "self,vader", "-n"]


def needs(is_there, what):
    """Skips a test where a build or a system lacks something, unless CI requires it."""
    return pytest.mark.skipif(not is_there and os.environ.get("ORDINAL_REQUIRE_SHARED") != "1",
                              reason=f"It needs {what}")


needs_mpi = needs(importlib.util.find_spec("vtkmodules.vtkParallelMPI"), "a ParaView with MPI")
HAS_MAT = os.environ.get("ORDINAL_MAT") != "OFF"
needs_mat = needs(HAS_MAT, "a build with matio")


def environment(**more):
    """For a child process: without a display, and outside the MPI job that pvpython has started."""
    return {**{key: value for key, value in os.environ.items()
               if not key.startswith(("OMPI_", "PMIX_", "DISPLAY"))}, **more}


def command(*words, **settings):
    return subprocess.run([COMMAND, *words], env=environment(), capture_output=True, text=True,
                          stdin=subprocess.DEVNULL, **settings)


def shared(name):
    """A file of ../shared. Without it the test is skipped, or fails when CI requires it."""
    path = ROOT.parent / "shared" / name
    if not path.exists():
        required = os.environ.get("ORDINAL_REQUIRE_SHARED") == "1"
        (pytest.fail if required else pytest.skip)(f"{path} is absent")
    return path


def saved(write, *contents, **options):
    """The bytes that a function such as numpy.save writes."""
    file = io.BytesIO()
    write(file, *contents, **options)
    return file.getvalue()


def table(**columns):
    data = vtkTable()
    for name, values in columns.items():
        values = np.asarray(values)
        if values.dtype.kind == "U":
            array = vtkStringArray()
            for value in values:
                array.InsertNextValue(str(value))
        else:
            array = numpy_to_vtk(values, deep=True)
        array.SetName(name)
        data.AddColumn(array)
    return data


def clear():
    for proxy in sorted(simple.GetSources().values(), key=lambda made: -made.GetGlobalID()):
        simple.Delete(proxy)


def producer(data):
    proxy = simple.TrivialProducer()
    proxy.GetClientSideObject().SetOutput(data)
    proxy.UpdatePipeline()
    return proxy


def series(**columns):
    """A source whose output is a table of these columns."""
    return producer(table(**columns))


def output(proxy, port=0):
    proxy.UpdatePipeline()
    return proxy.GetClientSideObject().GetOutputDataObject(port)


def unpack(fields):
    result = {}
    for index in range(fields.GetNumberOfArrays()):
        array = fields.GetAbstractArray(index)
        if array.IsNumeric():
            result[array.GetName()] = vtk_to_numpy(array).copy()
        else:
            result[array.GetName()] = [array.GetValue(i) for i in range(array.GetNumberOfValues())]
    return result


def arrays_of(data):
    return unpack(data.GetRowData() if data.IsA("vtkTable") else data.GetPointData())


def arrays(proxy, port=0):
    """The row or point arrays of an output, by name."""
    return arrays_of(output(proxy, port))


def select_rows(name, rows):
    """Selects as a chart does, and lets the other views follow."""
    from ordinal_sections import follow_selection  # The plugin may be loaded after this module.
    source = simple.servermanager.sources.IDSelectionSource(
        FieldType="ROW", IDs=[part for row in rows for part in (0, row)])
    simple.FindSource(name).SMProxy.SetSelectionInput(0, source.SMProxy, 0)
    follow_selection()


def selected(name, array="SampleIndex"):
    """The values of an array among what is selected on the source of this name."""
    chosen = simple.FindSource(name).SMProxy.GetSelectionOutput(0)
    values = arrays(simple.servermanager._getPyProxy(chosen))[array]
    return set(values[np.isfinite(values)].astype(int))


def fields(proxy, port=0):
    return unpack(output(proxy, port).GetFieldData())


def points(proxy, port=0):
    return vtk_to_numpy(output(proxy, port).GetPoints().GetData()).copy()


def info(proxy, name):
    """An information property after an update."""
    proxy.UpdatePipeline()
    proxy.UpdatePropertyInformation()
    return proxy.SMProxy.GetProperty(name).GetElement(0)


def status(proxy):
    return info(proxy, "Status")


def simulated(column, **settings):
    source = simple.DynamicalSystemSource(**{"TransientSamples": 20_000, **settings})
    values = arrays(source)[column]
    simple.Delete(source)
    return values


def pixels(path):
    """A picture as rows from the top, of red, green and blue."""
    reader = vtkPNGReader()
    reader.SetFileName(str(path))
    reader.Update()
    width, height, _ = reader.GetOutput().GetDimensions()
    values = vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars())
    return values.reshape(height, width, -1)[::-1, :, :3].astype(int)


def colours(picture, least=30):
    """The strong colours that cover at least so many pixels."""
    flat = picture.reshape(-1, 3)
    found, counts = np.unique(flat[np.ptp(flat, axis=1) > 40], axis=0, return_counts=True)
    return {tuple(colour) for colour in found[counts >= least]}


def default_signal(reader):
    return info(simple.OrdinalPartitionFilter(Input=reader, Delay=1), "ChosenSignal")
