# For rattler-build. See "A conda package" in docs/install.md. scripts/conda.sh makes its
# environments from the same lists.
package:
  name: ordinal-sections
  version: 0.1.0

source:
  path: ../..

build:
  script: |
    cmake -S . -B build -G Ninja $CMAKE_ARGS -C cmake/Conda.cmake -DCMAKE_INSTALL_PREFIX="$PREFIX"
    cmake --build build --parallel "$CPU_COUNT"
    cmake --install build --strip

requirements:
  build:
    - cxx-compiler
    - c-compiler
    - binutils
    - cmake
    - ninja
    - libgl-devel
  host:
    - paraview >=5.11
    - python
    - cli11
    - eigen
    - expat
    - fast_float
    - freetype
    - hdf5
    - icu
    - libhwy
    - liblzf
    - libnetcdf
    - libsndfile
    - libzip
    - nlohmann_json
    - xorg-libxcursor
    - zlib
    - if: matio == "yes"
      then: libmatio
  run:
    # A plugin fits only the ParaView that it was built against.
    - ${{ pin_compatible("paraview", upper_bound="x.x.x") }}
    - python
    - matplotlib-base
    - numpy
    - pillow
    # ParaView 5.11 needs it, and does not say so.
    - xorg-libxcursor

tests:
  - script:
      - ordinal-sections --system rossler --no-picture
      - python -c "import ordinal_sections as o; print(o.analyze([1, 3, 2, 4, 1]))"

about:
  summary: First return maps and the regime of a measured signal, in ParaView
