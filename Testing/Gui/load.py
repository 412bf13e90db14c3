"""Loads the plugin into the GUI, before the recorded steps play."""

import os

from paraview import simple

simple.LoadPlugin(os.environ["ORDINAL_PLUGIN"])
