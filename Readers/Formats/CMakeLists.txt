add_library(OrdinalFormats STATIC DelimitedText.cxx Fields.cxx)
target_include_directories(OrdinalFormats PUBLIC "${PROJECT_SOURCE_DIR}/Readers")
target_link_libraries(OrdinalFormats PUBLIC OrdinalCore)
target_compile_options(OrdinalFormats PRIVATE -Wall -Wextra)
