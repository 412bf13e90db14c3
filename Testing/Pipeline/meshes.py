"""Meshes, and sources that give one at each time step."""

from bisect import bisect_left

import numpy as np
from paraview import simple
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.util.vtkAlgorithm import VTKPythonAlgorithmBase
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import (vtkCellArray, vtkImageData, vtkMultiBlockDataSet,
                                           vtkPolyData, vtkRectilinearGrid)
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkFiltersCore import vtkAppendFilter
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter

SOURCES = []


def add(arrays, name, values):
    array = numpy_to_vtk(np.ascontiguousarray(values))
    array.SetName(name)
    arrays.AddArray(array)


def image(values, shape=None, cells=False, **more):
    """With the values as "u". By default it is a row."""
    data = vtkImageData()
    data.SetDimensions(shape or ((len(values) + 1, 2, 2) if cells else (len(values), 1, 1)))
    for name, some in {"u": values, **more}.items():
        add(data.GetCellData() if cells else data.GetPointData(), name, some)
    return data


def unstructured(data):
    append = vtkAppendFilter()
    append.AddInputData(data)
    append.Update()
    return append.GetOutput()


def segments(values, order, cells):
    """Lines between the points of a row. Those that have the values are numbered in this order."""
    data, points, lines = vtkPolyData(), vtkPoints(), vtkCellArray()
    for x in range(len(order) + 1) if cells else order:
        points.InsertNextPoint(x, 0, 0)
    for first in order if cells else range(len(order) - 1):
        lines.InsertNextCell(2, [first, first + 1])
    data.SetPoints(points)
    data.SetLines(lines)
    add(data.GetCellData() if cells else data.GetPointData(), "u", values[order])
    return data


def graded(edges, **arrays):
    """A row of cells between these edges, with the arrays on them."""
    data = vtkRectilinearGrid()
    data.SetDimensions(len(edges), 1, 1)
    data.SetXCoordinates(numpy_to_vtk(edges))
    for name, values in arrays.items():
        add(data.GetCellData(), name, values)
    return data


def written(folder, images):
    """The paths of a numbered series of files."""
    writer = vtkXMLImageDataWriter()
    paths = [str(folder / f"step_{k}.vti") for k in range(len(images))]
    for path, data in zip(paths, images):
        writer.SetFileName(path)
        writer.SetInputData(data)
        writer.Write()
    return paths


def composite(*blocks):
    data = vtkMultiBlockDataSet()
    for k, block in enumerate(blocks):
        data.SetBlock(k, block)
    return data


class Steps(VTKPythonAlgorithmBase):
    def __init__(self, times, mesh_at, asked):
        super().__init__(nInputPorts=0, outputType=mesh_at(0).GetClassName())
        self.times, self.mesh_at, self.asked = [float(time) for time in times], mesh_at, asked

    def RequestInformation(self, request, inputs, outputs):
        information = outputs.GetInformationObject(0)
        information.Set(Pipeline.TIME_STEPS(), self.times, len(self.times))
        information.Set(Pipeline.TIME_RANGE(), [self.times[0], self.times[-1]], 2)
        if (first := self.mesh_at(0)).IsA("vtkImageData") or first.IsA("vtkRectilinearGrid"):
            information.Set(Pipeline.WHOLE_EXTENT(), first.GetExtent(), 6)
        return 1

    def RequestData(self, request, inputs, outputs):
        time = outputs.GetInformationObject(0).Get(Pipeline.UPDATE_TIME_STEP())
        self.asked.append(bisect_left(self.times, time))
        self.GetOutputDataObject(0).ShallowCopy(self.mesh_at(self.asked[-1]))
        return 1


def in_time(times, mesh_at, asked=None):
    """A source of `mesh_at(k)` at each of the times. It notes each k in `asked`."""
    SOURCES.append(Steps(times, mesh_at, [] if asked is None else asked))
    # A Programmable Source would collect Python's garbage at every step.
    proxy = simple.servermanager.filters.PassArrays(Input=simple.Sphere())
    proxy.GetClientSideObject().SetInputConnection(SOURCES[-1].GetOutputPort())
    proxy.GetClientSideObject().SetEnabled(False)
    proxy.UpdatePipeline()
    return proxy
