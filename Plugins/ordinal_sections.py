"""What the plugin embeds in place of its package: it loads the copy that lies beside the plugin.

ParaView cannot embed a package that has packages within it.
"""

import importlib.util
import sys
from pathlib import Path

from paraview.modules.vtkRemotingCore import vtkPVPluginTracker


def _folder() -> Path:
    plugins = vtkPVPluginTracker.GetInstance()
    [file, *_] = [plugins.GetPluginFileName(k) for k in range(plugins.GetNumberOfPlugins())
                  if plugins.GetPluginLoaded(k) and plugins.GetPluginName(k) == "OrdinalSections"]
    return Path(file).resolve().with_name(__name__)


def _load(folder: Path) -> None:
    spec = importlib.util.spec_from_file_location(__name__, folder / "__init__.py")
    if not (folder.is_dir() and spec and spec.loader):
        raise ImportError(f'The plugin\'s Python package is not in "{folder}". Copy the whole '
                          "folder of the plugin, or install it again.")
    package = sys.modules[__name__] = importlib.util.module_from_spec(spec)
    # Compiled files would stay behind when the plugin is uninstalled.
    earlier, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        spec.loader.exec_module(package)
    finally:
        sys.dont_write_bytecode = earlier


_load(_folder())
