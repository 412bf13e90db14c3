"""The in-app help."""

import os
import re
from pathlib import Path

from paraview import simple as pv

from support import ROOT, series

PAGES = Path(os.environ["ORDINAL_BUILD"]) / "Plugins/paraview_help"


def test_the_help_describes_every_property():
    for file in (ROOT / "xml").glob("*.xml"):
        [page] = PAGES.glob(f"*.{file.stem}.html")
        rows = dict(re.findall(r"<th>([\w ]+)</th>\s*<td>\s*(\w*)", page.read_text()))
        described = {name.replace(" ", "") for name, word in rows.items() if word}
        inputs = {"Input": series(x=[1, 2])} if file.stem.endswith("Filter") else {}
        assert described >= set(getattr(pv, file.stem)(**inputs).ListProperties()), file.stem
