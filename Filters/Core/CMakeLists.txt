find_package(Eigen3 3.3 REQUIRED NO_MODULE)

file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_library(OrdinalCore STATIC ${sources})
target_include_directories(OrdinalCore PUBLIC "${PROJECT_SOURCE_DIR}/Filters")
target_link_libraries(OrdinalCore PRIVATE Eigen3::Eigen)
# GCC 12 reports a use after free in Eigen's allocator that is not there.
target_compile_options(OrdinalCore PRIVATE
  -Wall -Wextra $<$<CXX_COMPILER_ID:GNU>:-Wno-use-after-free>)
