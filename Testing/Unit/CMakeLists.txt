find_package(GTest REQUIRED)
find_package(hwy REQUIRED)

# The tests of one library, from the folder of that name. They run as a few shards and not as a
# process each, so that tests can share the signals that they integrate.
function(add_unit_tests part shards)
  file(GLOB sources CONFIGURE_DEPENDS ${part}/*.cxx)
  add_executable(Ordinal${part}Tests ${sources})
  target_link_libraries(Ordinal${part}Tests PRIVATE Ordinal${part} GTest::gtest_main ${ARGN})
  if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
    # To optimise the tests' own code with these checks in it takes longer than to run it.
    target_compile_options(Ordinal${part}Tests PRIVATE -O0)
  endif()
  foreach(shard RANGE 1 ${shards})
    math(EXPR index "${shard} - 1")
    add_test(NAME Unit.${part}.${shard} COMMAND Ordinal${part}Tests)
    set_tests_properties(Unit.${part}.${shard} PROPERTIES
      ENVIRONMENT "GTEST_TOTAL_SHARDS=${shards};GTEST_SHARD_INDEX=${index}")
  endforeach()
endfunction()

add_unit_tests(Core 4 hwy::hwy)
add_subdirectory(../Support/Fixtures Fixtures)
add_unit_tests(Formats 2 OrdinalFixtures)
if(NOT ORDINAL_MAT)
  target_compile_definitions(OrdinalFormatsTests PRIVATE ORDINAL_NO_MAT)
endif()
