"""Provides an X display, without which ParaView crashes when it renders."""

import os
import shutil
import subprocess

from .._proxies import AnalysisError


def display_answers() -> bool:
    if not os.environ.get("DISPLAY"):
        return False
    if not shutil.which("xdpyinfo"):
        return True
    return subprocess.run(["xdpyinfo"], capture_output=True).returncode == 0


def ensure_display() -> None:
    """Starts Xvfb, for as long as this process lives, unless there is a working display."""
    if display_answers():
        return
    if not shutil.which("Xvfb"):
        raise AnalysisError("There is no display to draw on. Install the package xvfb.")
    # setpriv ends the server with this process, however that ends, and not a moment earlier:
    # ParaView still talks to it while it shuts down. A reset between two views would crash it.
    server = subprocess.Popen(
        ["setpriv", "--pdeathsig", "TERM", "Xvfb", "-displayfd", "1", "-nolisten", "tcp",
         "-screen", "0", "1920x1080x24", "-noreset"],
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True,
    )
    number = server.stdout.readline().strip() if server.stdout else ""
    if not number:
        raise AnalysisError("Xvfb did not start. Set DISPLAY to a working X display.")
    os.environ["DISPLAY"] = f":{number}"
