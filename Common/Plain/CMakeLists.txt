find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cxx)
add_library(OrdinalPlain STATIC ${sources})
target_include_directories(OrdinalPlain PUBLIC "${PROJECT_SOURCE_DIR}/Common")
target_link_libraries(OrdinalPlain PRIVATE Eigen3::Eigen Threads::Threads)
target_compile_options(OrdinalPlain PRIVATE -Wall -Wextra)
