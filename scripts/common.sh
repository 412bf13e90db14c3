# Shared by scripts/run, scripts/test and .ci/run. All that it prints goes to standard error.

root="$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)"

product_packages=(g++ cmake ninja-build paraview paraview-dev python3-paraview python3-dev
  python3-numpy python3-matplotlib python3-pil
  libopenmpi-dev libdouble-conversion-dev libeigen3-dev libhwy-dev
  libfreetype-dev libfast-float-dev libicu-dev libsndfile1-dev libmatio-dev zlib1g-dev
  libzip-dev libexpat1-dev libhdf5-dev libnetcdf-dev liblzf-dev libglew-dev xvfb xauth x11-utils)
qt5_packages=(qtbase5-dev qttools5-dev qtxmlpatterns5-dev-tools libqt5opengl5-dev libqt5svg5)
qt6_packages=(qt6-base-dev qt6-tools-dev qt6-5compat-dev qt6-svg-dev qt6-svg-plugins xsltproc)
test_packages=(libgtest-dev python3-pytest python3-scipy python3-h5py python3-openpyxl
  python3-netcdf4 python3-pandas python3-tables python3-xlsxwriter locales iproute2 mount file dpkg-dev)

# Installs those of the named Debian packages that are missing.
install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This script needs Debian. Elsewhere, see \"For another ParaView\" in docs/install.md." >&2
    exit 1
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    if [[ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" != installed* ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "There is no sudo. Install these packages as root, then run this again." >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  # One unreachable source fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get update >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# Installs what the product needs, and the packages named. ParaView's own package says which Qt it
# was built with, and whether its VTK is a separate one.
install_product() {
  install_missing "${product_packages[@]}" "$@"
  local needs more=("${qt5_packages[@]}")
  needs=$(dpkg-query -W -f='${Depends}' paraview)
  if [[ "$needs" == *libqt6* ]]; then
    more=("${qt6_packages[@]}")
  fi
  if [[ "$needs" == *libvtk9* ]]; then
    more+=(libvtk9-dev libvtk9-qt-dev)
  fi
  install_missing "${more[@]}"
}

# Builds into build/, passing its arguments to CMake. The log is shown only on failure.
build() {
  local log="$root/build/build.log" generator=()
  mkdir -p "$root/build"
  if [[ ! -e "$root/build/CMakeCache.txt" ]]; then
    echo "Building into $root/build" >&2
    generator=(-G Ninja)
  fi
  if ! {
    cmake -S "$root" -B "$root/build" "${generator[@]}" "$@" &&
      cmake --build "$root/build" --parallel "$(nproc)"
  } >"$log" 2>&1; then
    cat "$log" >&2
    exit 1
  fi
}
