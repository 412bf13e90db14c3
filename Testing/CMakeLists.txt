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
foreach(test_file IN LISTS pipeline_tests)
  get_filename_component(name "${test_file}" NAME_WE)
  add_test(NAME "Pipeline.${name}"
    COMMAND "${PVPYTHON}" --dr "${CMAKE_CURRENT_SOURCE_DIR}/Pipeline/run.py" "${test_file}")
  set_tests_properties("Pipeline.${name}" PROPERTIES
    ENVIRONMENT "ORDINAL_PLUGIN=$<TARGET_FILE:OrdinalSections>;ORDINAL_BUILD=${PROJECT_BINARY_DIR}"
    SKIP_RETURN_CODE 77
    TIMEOUT 1200)
endforeach()
# Ranks that share a core with another test wait for each other ten times as long.
set_tests_properties(Pipeline.test_mpi PROPERTIES RUN_SERIAL ON)
