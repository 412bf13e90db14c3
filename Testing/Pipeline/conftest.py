"""Loads the plugin, so that its proxies are in paraview.simple."""

import os

from paraview import simple

simple.LoadPlugin(os.environ["ORDINAL_PLUGIN"], ns=vars(simple))
