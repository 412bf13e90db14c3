"""cmake --install, and the Debian package."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from support import ROOT, environment, needs

BUILD = os.environ["ORDINAL_BUILD"]


def output_of(*words, **variables):
    return subprocess.run(words, env=environment(**variables), check=True, capture_output=True,
                          text=True).stdout


def test_an_installed_tree_stands_alone(tmp_path):
    output_of("cmake", "--install", BUILD, "--prefix", tmp_path / "first")
    prefix = (tmp_path / "first").rename(tmp_path / "moved here")
    for file in prefix.rglob("*"):
        assert file.suffix != ".a" and file.exists()
        if file.suffix == ".so":
            links = output_of("ldd", file) + output_of("readelf", "-d", file)
            assert str(ROOT) not in re.sub(r"[^:[ ]*/build/conda/(env|tools)/", "", links)
    output_of(prefix / "bin/ordinal-sections", "--system", "rossler", "--panels", "map", "--out",
              tmp_path)
    assert (tmp_path / "overview.png").exists() and not list(prefix.rglob("*.pyc"))
    script = (f"import sys; sys.path[:] = [one for one in sys.path if {BUILD!r} not in one]\n"
              "import paraview.simple, ordinal_sections\n"
              "print(ordinal_sections.analyze([1, 3, 2, 4, 1]).findings())")
    assert "returns" in output_of("pvpython", "--dr", "-c", script,
                                  PV_PLUGIN_PATH=str(prefix / "bin/plugins"))
    assert not list(prefix.rglob("*.pyc"))
    [way] = prefix.rglob("*.pth")
    assert (way.parent / way.read_text().strip() / "ordinal_sections").is_dir()

    shutil.rmtree(prefix / "lib/OrdinalSections/ordinal_sections")
    with pytest.raises(subprocess.CalledProcessError) as fault:
        output_of("pvpython", "--dr", "-c", script, PV_PLUGIN_PATH=str(prefix / "bin/plugins"))
    assert "Copy the whole folder" in fault.value.stderr


@needs(sys.prefix == "/usr", "Debian's ParaView")
def test_the_package_names_what_it_needs(tmp_path):
    output_of("cpack", "--config", f"{BUILD}/CPackConfig.cmake", "-B", tmp_path)
    [package] = tmp_path.glob("*.deb")
    depends = output_of("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends
               for name in ("paraview (>=", "libhwy1", "libmatio", "libsndfile", "libzip",
                            "libexpat", "libhdf5", "xvfb"))
    files = output_of("dpkg-deb", "--contents", package)
    assert "./usr/bin/ordinal-sections" in files and "./usr/bin/plugins/OrdinalSections ->" in files
    output_of("dpkg-deb", "--control", package, tmp_path / "control")
    assert sorted(file.name for file in (tmp_path / "control").iterdir()) == ["control", "md5sums"]
