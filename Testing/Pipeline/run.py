"""Runs pytest inside pvpython. Exits with 77, which CTest reports as skipped, if any test was."""

import os
import sys

import pytest


class Skips:
    seen = False

    def pytest_runtest_logreport(self, report):
        self.seen |= report.skipped


sys.dont_write_bytecode = True
# pvpython's own streams lack what pytest needs of a file.
sys.stdin, sys.stdout, sys.stderr = sys.__stdin__, sys.__stdout__, sys.__stderr__
skips = Skips()
code = int(pytest.main(["-q", "-rs", "-p", "no:cacheprovider", *sys.argv[1:]], plugins=[skips]))
sys.stdout.flush()
sys.stderr.flush()
# An ordinary exit with a live render view crashes pvpython.
os._exit(77 if code == 0 and skips.seen else code)
