if(NOT ORDINAL_FUZZ)
  add_library(FuzzReplay OBJECT Replay.cxx)
endif()

# Without libFuzzer, a target is a test that replays so many mutations of its seeds.
function(add_fuzz_target name mutations)
  add_executable(Fuzz${name} ${name}.cxx)
  target_link_libraries(Fuzz${name} PRIVATE OrdinalFixtures)
  if(ORDINAL_FUZZ)
    target_link_options(Fuzz${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_link_libraries(Fuzz${name} PRIVATE FuzzReplay)
    add_test(NAME Fuzz.${name} COMMAND Fuzz${name} --mutations ${mutations})
    # What UBSan finds in the child that reads HDF5 would otherwise pass for a damaged file.
    set_tests_properties(Fuzz.${name} PROPERTIES FAIL_REGULAR_EXPRESSION "runtime error:")
  endif()
endfunction()

add_fuzz_target(Text 1000)
add_fuzz_target(Npy 5000)
add_fuzz_target(Edf 5000)
add_fuzz_target(Headers 5000)
add_fuzz_target(Files 400)
