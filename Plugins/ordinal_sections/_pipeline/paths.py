"""Finds the files that a folder, a pattern or a list stands for."""

import glob
import os
import re
from collections import Counter
from pathlib import PurePath
from typing import Any, Optional

import numpy as np
from paraview import servermanager

from .._proxies import AnalysisError
from .arrays import file_of, is_of_pandas
from .sources import absolute

RECORDING = r"csv|tsv|txt|dat|lvm|atf|his|out|np[yz]|mat|wav|[eb]df|gz|xls[xm]|h5|hdf5|nwb|q?raw"
NO_RECORDING = r"(^|/)(\.|log\b|readme)|\.(log|md|py|sh|m|json|png|jpg|pdf|foam|pvsm)$"


def as_people_sort(path: str) -> list[Any]:
    """A key by which run2 stands before run10, and 0.15 before 0.2."""
    parts = re.split(r"([0-9]+(?:\.[0-9]+)?)", path)
    return [float(part) if k % 2 else part for k, part in enumerate(parts)]


def is_many(source: Any) -> bool:
    """Whether it stands for several recordings: a folder, a pattern or a list of them."""
    if isinstance(source, (str, os.PathLike)):
        path = os.fspath(source)
        return os.path.isdir(path) or (not os.path.exists(path) and glob.escape(path) != path)
    if isinstance(source, (list, tuple)):
        return not (source and isinstance(source[0], (int, float, np.number)))
    return np.iterable(source) and not (isinstance(source, (np.ndarray, servermanager.SourceProxy))
                                        or is_of_pandas(source))


def _inside(folder: str, name: Optional[str]) -> list[str]:
    """The files at any depth that may be a folder's recording, relative to it."""
    if os.path.exists(os.path.join(folder, "analysis.pvsm")):  # These are our own results.
        return []
    # The rest of an OpenFOAM case is its mesh and its fields.
    probes = os.path.join(folder, "postProcessing")
    root = probes if os.path.isdir(probes) and not name else folder
    found = [os.path.relpath(os.path.join(top, file), folder)
             for top, _, files in os.walk(root) for file in files]
    if name:
        return [path for path in found if PurePath(path).match(name)]
    return [path for path in found if not re.search(NO_RECORDING, path, re.IGNORECASE)]


def _one_in_each(folders: list[str], name: Optional[str]) -> list[str]:
    """The file that most of the folders have. Of several, probes come first, and then the largest
    that has the ending of a recording."""
    candidates = {folder: _inside(folder, name) for folder in folders}
    counts = Counter(path for paths in candidates.values() for path in paths)
    sizes = {path: os.path.getsize(file) for folder, paths in candidates.items() for path in paths
             if os.path.isfile(file := os.path.join(folder, path))}

    def merit(path: str) -> tuple[bool, bool, int, int]:
        return ("probe" in path.lower(), is_recording(path), counts[path], sizes.get(path, 0))
    return [os.path.join(folder, max(paths, key=merit))
            for folder, paths in candidates.items() if paths]


def ends_in(path: str, endings: str) -> bool:
    return bool(re.search(rf"\.({endings})$", path, re.IGNORECASE))


def is_recording(path: str) -> bool:
    return ends_in(path, RECORDING)


def _require_folders(inside: Optional[str], are_folders: bool) -> None:
    if inside is not None and not are_folders:
        raise AnalysisError("inside is for a folder of folders. Leave it out.")


def paths_of(files: Any, inside: Optional[str] = None) -> list[str]:
    """A list keeps its order, and a folder or a pattern is sorted as a person would. Where there is
    a folder for each recording, `inside` may name its file."""
    if isinstance(files, (str, os.PathLike)):
        path = os.fspath(files)
        pattern = os.path.join(glob.escape(path), "*") if os.path.isdir(path) else path
        found = sorted(glob.glob(pattern), key=as_people_sort)
        own, folders = list(filter(os.path.isfile, found)), list(filter(os.path.isdir, found))
        are_own = len(folders) < 2 or (not inside and (
            sum(map(is_recording, own)) > 1 or len(own) > len(folders)
            or any(file.endswith((".foam", ".pvd")) for file in own)))
        _require_folders(inside, not are_own)
        if not (listed := own if are_own else _one_in_each(folders, inside)):
            raise AnalysisError(f'There is no file in "{files}". Check the path.')
        return [absolute(one) for one in listed]
    if is_of_pandas(files):
        raise AnalysisError("A table of pandas is one recording. Give a list of them.")
    paths = [absolute(one if isinstance(one, (str, os.PathLike)) else file_of(one, f"array {k}"))
             for k, one in enumerate(files, 1)]
    _require_folders(inside, any(map(os.path.isdir, paths)))
    chosen = iter(_one_in_each([path for path in paths if os.path.isdir(path)], inside))
    # A folder with nothing in it stays, and is reported as a recording that cannot be read.
    return [next(chosen) if os.path.isdir(path) and _inside(path, inside) else path
            for path in paths]
