file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cxx)
add_library(OrdinalFormats STATIC ${sources})
target_include_directories(OrdinalFormats PUBLIC "${PROJECT_SOURCE_DIR}/Readers")
target_link_libraries(OrdinalFormats PUBLIC OrdinalPlain)
target_compile_options(OrdinalFormats PRIVATE -Wall -Wextra)

foreach(header IN ITEMS fast_float/fast_float.h sndfile.h matio.h zlib.h
    netcdf.h zip.h expat.h liblzf/lzf.h)
  get_filename_component(name "${header}" NAME_WE)
  find_path(${name}_INCLUDE_DIR "${header}" REQUIRED)
  target_include_directories(OrdinalFormats SYSTEM PRIVATE "${${name}_INCLUDE_DIR}")
endforeach()
find_package(ICU REQUIRED COMPONENTS uc i18n)
target_link_libraries(OrdinalFormats PRIVATE ICU::uc ICU::i18n)
foreach(name IN ITEMS sndfile matio netcdf z zip expat lzf)
  find_library(${name}_LIBRARY ${name} REQUIRED)
  target_link_libraries(OrdinalFormats PRIVATE "${${name}_LIBRARY}")
endforeach()

# The build that matio uses, and not ParaView's own for MPI.
find_path(hdf5_INCLUDE_DIR hdf5.h PATH_SUFFIXES hdf5/serial REQUIRED)
find_library(hdf5_LIBRARY NAMES hdf5_serial hdf5 REQUIRED)
target_include_directories(OrdinalFormats SYSTEM PRIVATE "${hdf5_INCLUDE_DIR}")
target_link_libraries(OrdinalFormats PRIVATE "${hdf5_LIBRARY}")
