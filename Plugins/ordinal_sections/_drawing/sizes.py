"""How large lettering and marks are: in a picture, in a larger one, and in the GUI's views."""

from collections.abc import Iterator
from contextlib import contextmanager
from numbers import Real
from typing import Optional

from .._proxies import AnalysisError, Proxy

WIDTH, HEIGHT, FINDINGS_HEIGHT = 680, 600, 150  # Of a panel in a picture, at 72 dots an inch.
LARGE_HEIGHT, SMALL_HEIGHT = 740, 430  # Of the two rows of the whole overview.
STRIP_HEIGHT, LANE_HEIGHT = 260, 22  # Of the survey and the episodes, and more for each channel.
HEADLINE, TITLE, TEXT, SMALL = 28, 20, 17, 15  # Font sizes there.
PIXEL = 0.5  # On a page, in points.
LEAST = 14  # The font size there that is 7 points.
NARROWEST, WIDEST = 50, 500  # Pages, in millimetres.

_pages: list[int] = []


def require_width(width: Optional[float]) -> None:
    if width is not None and not (isinstance(width, Real) and NARROWEST <= width <= WIDEST):
        raise AnalysisError(f"The width is {width!r}. Give it in millimetres, from {NARROWEST} to "
                            f"{WIDEST}, such as 86 for one column.")


@contextmanager
def on_page(width: Optional[float]) -> Iterator[None]:
    """What is drawn inside is to be printed so many millimetres wide."""
    require_width(width)
    _pages.append(round((width or 0) / 25.4 * 72 / PIXEL))
    try:
        yield
    finally:
        _pages.pop()


def page_width() -> int:
    """In pixels; 0 unless a page is being drawn."""
    return _pages[-1] if _pages else 0


def is_in_gui(view: Proxy) -> bool:
    """Qt's windows are of this class. ParaView 5.11 never sets paraview.fromGUI."""
    return bool(view.GetRenderWindow().IsA("vtkGenericOpenGLRenderWindow"))


def _density(view: Proxy) -> float:
    return float(view.GetRenderWindow().GetDPI() / 72)


def _zoom(view: Proxy) -> float:
    """Lettering shrinks with a view, but more slowly, and no further than can be read."""
    width, height = (pixels / _density(view) for pixels in view.ViewSize)
    is_strip = width > 6 * height
    share: float = (min(width / (3 * WIDTH), height / FINDINGS_HEIGHT) if is_strip
                    else min(width / WIDTH, height / HEIGHT))
    return min(max(round(20 * (0.27 + 0.85 * share)) / 20, 0.55), 1)


def points(view: Proxy, size: int) -> int:
    """A size that ParaView takes in points, as it does a font's."""
    if page_width():
        return max(round(0.8 * size), LEAST)
    return round(size * _zoom(view)) if is_in_gui(view) else size


def room(view: Proxy, size: int) -> tuple[float, float]:
    """About how many letters and how many lines of this size fit across and down a view."""
    width, height = view.ViewSize if is_in_gui(view) or page_width() else (
        3 * WIDTH, FINDINGS_HEIGHT)
    letter = points(view, size) * (_density(view) if is_in_gui(view) else 1)
    return width / (0.48 * letter), height / (1.1 * letter)


def pixels(view: Proxy, size: float) -> float:
    """A size that ParaView takes in pixels, as it does a mark's. The smallest do not shrink, since
    a chart's would vanish."""
    if page_width() or not is_in_gui(view):
        return size
    return max(round(size * _zoom(view) * _density(view)), min(size, 4))


def enlarge(view: Proxy, scale: int) -> None:
    """Scales what ParaView leaves at its size in pixels when it saves a larger picture."""
    for display in view.Representations:
        for name in ("PointSize", "LineWidth"):
            if display.SMProxy.GetProperty(name):
                setattr(display, name, scale * getattr(display, name))
        for name in ("SeriesMarkerSize", "SeriesLineThickness"):
            if display.SMProxy.GetProperty(name):
                pairs = list(getattr(display, name))
                pairs[1::2] = [str(scale * float(size)) for size in pairs[1::2]]
                setattr(display, name, pairs)
    for axis in "XYZ" if view.SMProxy.GetProperty("AxesGrid") else "":
        for name in (f"{axis}TitleFontSize", f"{axis}LabelFontSize"):
            setattr(view.AxesGrid, name, scale * getattr(view.AxesGrid, name))
