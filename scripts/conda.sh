# The way of scripts/common.sh that needs no root: environments from conda-forge, in build/conda.

# Beside those of the recipe. The tools come first, as mamba's solver can hang on another order.
conda_tools=(xorg-xvfb-server mesalib)
conda_packages=(matplotlib-base numpy pillow pandas ipykernel
  gtest pytest scipy h5py openpyxl netcdf4 pytables xlsxwriter nbclient)

# The packages that the recipe lists under a heading.
recipe_packages() {
  sed -nE "/^  $1:/,/^  [a-z]/ s/^    - ([a-z0-9_-]+) ?([>=0-9.]*)$/\1\2/p" \
    "$root/Packaging/conda/recipe.yaml"
}

# Solves all packages at once, since adding some to an environment can hang the solver.
make_environment() {
  local folder=$1 solver
  shift
  solver=$(type -P micromamba "${MAMBA_EXE:-mamba}" "${CONDA_EXE:-conda}" | head -n 1) || true
  if [[ -z "$solver" ]]; then
    echo "This needs conda, mamba or micromamba, or else Debian with root or sudo." \
      "Install one of the three, such as from Miniforge, and run this again." >&2
    exit 1
  fi
  rm -rf "$folder"
  "$solver" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@"
}

# The tools are kept apart, since the OpenGL and the X server of today do not solve together with
# an older ParaView.
make_environments() {
  local tools packages list="$PREFIX/ordinal-packages" log="$root/build/conda/solver.log"
  mapfile -t tools < <(recipe_packages build)
  mapfile -t packages < <(recipe_packages host)
  tools=("${conda_tools[@]}" "${tools[@]}") packages+=("${conda_packages[@]}")
  [[ -e "$list" && "$(<"$list")" == "${tools[*]} ${packages[*]}" ]] && return
  echo "Making environments in $root/build/conda" >&2
  rm -rf "$build_folder"
  mkdir -p "$root/build/conda"
  make_environment "$BUILD_PREFIX" "${tools[@]}" >&2
  if make_environment "$PREFIX" --dry-run paraview libmatio >"$log" 2>&1; then
    make_environment "$PREFIX" "${packages[@]}" libmatio >&2
  else
    echo "No matio fits this ParaView, so MAT files will be refused. See $log." >&2
    make_environment "$PREFIX" "${packages[@]}" >&2
  fi
  lend_display
  echo "$build_folder/lib/OrdinalSections" \
    >"$("$PREFIX/bin/python" -c 'import site; print(site.getsitepackages()[0])')/ordinal_sections.pth"
  echo "${tools[*]} ${packages[*]}" >"$list"
}

# Gives ParaView's environment an X server, and OpenGL unless the system has its own. No variable
# need then be set.
lend_display() {
  local file known
  ln -sf "$BUILD_PREFIX/bin/Xvfb" "$PREFIX/bin"
  known=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p) || true
  [[ "$known" == *libGL.so.1* && "$known" == *libGLX_mesa.so* ]] && return
  for file in "$BUILD_PREFIX"/lib/lib*.so*; do
    [[ -e "$PREFIX/lib/${file##*/}" ]] || ln -s "$file" "$PREFIX/lib"
  done
}

use_conda() {
  export PREFIX="$root/build/conda/env" BUILD_PREFIX="$root/build/conda/tools"
  build_folder="$root/build/conda/build"
  make_environments
  export PATH="$PREFIX/bin:$BUILD_PREFIX/bin:$PATH"
  export CC="$BUILD_PREFIX/bin/gcc" CXX="$BUILD_PREFIX/bin/g++"
  # Those of an environment that the user has activated would point to other libraries.
  unset CFLAGS CXXFLAGS CPPFLAGS LDFLAGS CMAKE_PREFIX_PATH PYTHONHOME
  first_settings+=(-C "$root/cmake/Conda.cmake")
}
