include_directories(.)
add_subdirectory(Unit)
add_subdirectory(Fuzz)

add_executable(OrdinalEncoderBenchmark Benchmarks/Encoder.cxx)
target_link_libraries(OrdinalEncoderBenchmark PRIVATE OrdinalCore)

if(NOT ORDINAL_PLUGIN)
  return()
endif()

file(GLOB pipeline_tests CONFIGURE_DEPENDS Pipeline/*/test_*.py)
if(NOT ORDINAL_GUI)
  list(FILTER pipeline_tests EXCLUDE REGEX "test_gui")
endif()
if(NOT has_help)
  list(FILTER pipeline_tests EXCLUDE REGEX "test_help")
endif()
set(environment "ORDINAL_PLUGIN=$<TARGET_FILE:OrdinalSections>" "ORDINAL_BUILD=${PROJECT_BINARY_DIR}"
  "ORDINAL_MAT=${ORDINAL_MAT}"
  # Each core has a test, so threads for Mesa and OpenBLAS would only wait for one another.
  LP_NUM_THREADS=0 OPENBLAS_NUM_THREADS=1
  # Open MPI would start a daemon for processes that never come.
  OMPI_MCA_ess_singleton_isolated=1
  # It would also ask the X servers of other tests about graphics cards, and die if one just ended.
  HWLOC_COMPONENTS=-gl)
foreach(test_file IN LISTS pipeline_tests)
  get_filename_component(name "${test_file}" NAME_WE)
  add_test(NAME "Pipeline.${name}"
    COMMAND "${PVPYTHON}" --dr "${CMAKE_CURRENT_SOURCE_DIR}/Pipeline/run.py" "${test_file}")
  set_tests_properties("Pipeline.${name}" PROPERTIES
    ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77 TIMEOUT 1200)
  # The longest start first, so that no core is left idle at the end.
  if(name MATCHES "gui|command|package")
    set_tests_properties("Pipeline.${name}" PROPERTIES COST 100)
  endif()
endforeach()
# Ranks that share a core with another test wait for each other ten times as long.
set_tests_properties(Pipeline.test_mpi PROPERTIES RUN_SERIAL ON)
