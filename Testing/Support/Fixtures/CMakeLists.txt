# Writes the files that the parsers' tests and fuzz targets read.
find_package(Iconv REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_library(OrdinalFixtures STATIC ${sources})
target_include_directories(OrdinalFixtures SYSTEM PUBLIC
  "${zip_INCLUDE_DIR}" "${zlib_INCLUDE_DIR}" "${hdf5_INCLUDE_DIR}")
target_link_libraries(OrdinalFixtures PUBLIC OrdinalFormats
  PRIVATE Iconv::Iconv "${zip_LIBRARY}" "${z_LIBRARY}" "${hdf5_LIBRARY}")
target_compile_options(OrdinalFixtures PRIVATE -O0 -Wall -Wextra)
