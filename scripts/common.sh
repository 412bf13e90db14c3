# Shared by scripts/run, scripts/test and .ci/run. All that it prints goes to standard error.

root="$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)"

build_folder="$root/build"
first_settings=(-G Ninja)

product_packages=(g++ cmake ninja-build paraview paraview-dev python3-paraview python3-dev
  python3-numpy python3-matplotlib python3-pil
  libopenmpi-dev libdouble-conversion-dev libeigen3-dev libhwy-dev
  libfreetype-dev libfast-float-dev libicu-dev libsndfile1-dev libmatio-dev zlib1g-dev
  libzip-dev libexpat1-dev libhdf5-dev libnetcdf-dev liblzf-dev libglew-dev xvfb xauth x11-utils)
qt5_packages=(qtbase5-dev qttools5-dev qtxmlpatterns5-dev-tools libqt5opengl5-dev libqt5svg5)
qt6_packages=(qt6-base-dev qt6-tools-dev qt6-5compat-dev qt6-svg-dev qt6-svg-plugins xsltproc)
test_packages=(libgtest-dev python3-pytest python3-scipy python3-h5py python3-openpyxl
  python3-netcdf4 python3-pandas python3-tables python3-xlsxwriter python3-nbclient python3-ipykernel
  locales iproute2 mount file dpkg-dev)

# Prints those of the named Debian packages that are missing.
missing_among() {
  local package
  for package in "$@"; do
    if [[ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" != installed* ]]; then
      echo "$package"
    fi
  done
}

# Whether this is Debian, and has the named packages or lets this user install them.
apt_can_serve() {
  grep -qsx 'ID=debian' /etc/os-release || return 1
  ((EUID == 0)) || [[ -z "$(missing_among "$@")" ]] || sudo -n true 2>/dev/null ||
    { command -v sudo >/dev/null && [[ " $(id -Gn) " == *" sudo "* ]]; }
}

install_missing() {
  if ! apt_can_serve "$@"; then
    echo "This needs Debian, and root or sudo, to install: $*" >&2
    exit 1
  fi
  local missing as_root=()
  mapfile -t missing < <(missing_among "$@")
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  # One unreachable source fails the update, though the others may have all that is needed.
  "${as_root[@]}" apt-get update >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# Installs what the product needs, and the packages named. ParaView's own package says which Qt it
# was built with, and whether its VTK is a separate one. Where apt cannot serve, or with
# ORDINAL_CONDA=1, all comes from conda-forge.
install_product() {
  if [[ "${ORDINAL_CONDA:-0}" != 0 ]] || ! apt_can_serve "${product_packages[@]}" "$@"; then
    source "$root/scripts/conda.sh"
    use_conda
    return
  fi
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

# Builds into the build folder, passing its arguments to CMake. The log is shown only on failure.
build() {
  local log="$build_folder/build.log"
  mkdir -p "$build_folder"
  if [[ ! -e "$build_folder/CMakeCache.txt" ]]; then
    echo "Building into $build_folder" >&2
    set -- "${first_settings[@]}" "$@"
  fi
  if ! {
    cmake -S "$root" -B "$build_folder" "$@" && cmake --build "$build_folder" --parallel "$(nproc)"
  } >"$log" 2>&1; then
    cat "$log" >&2
    exit 1
  fi
}
