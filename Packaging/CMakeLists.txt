install(FILES "${PROJECT_SOURCE_DIR}/README.md" DESTINATION share/doc/ordinal-sections)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION share/doc/ordinal-sections)

# With this, ParaView's own Python can import the package before anything else.
set(ORDINAL_SITE_PACKAGES lib/python3/dist-packages CACHE STRING "Python's folder in the prefix")
file(RELATIVE_PATH way "/${ORDINAL_SITE_PACKAGES}" "/${plugin_folder}")
file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/ordinal_sections.pth" "${way}\n")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/ordinal_sections.pth"
  DESTINATION "${ORDINAL_SITE_PACKAGES}")

# ParaView loads by itself only what is in the folder plugins beside its programs.
list(JOIN plugins " " plugin_names)
install(CODE "
  set(prefix \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}\")
  file(MAKE_DIRECTORY \"\${prefix}/bin/plugins\")
  foreach(plugin IN ITEMS ${plugin_names})
    file(CREATE_LINK \"../../lib/\${plugin}\" \"\${prefix}/bin/plugins/\${plugin}\" SYMBOLIC)
    list(APPEND CMAKE_INSTALL_MANIFEST_FILES \"\${CMAKE_INSTALL_PREFIX}/bin/plugins/\${plugin}\")
  endforeach()
  # ParaView's build installs wrapper libraries that are already linked into the plugin.
  foreach(module IN ITEMS Common Filters Readers)
    file(REMOVE \"\${prefix}/lib/libvtkOrdinal\${module}CS.a\"
      \"\${prefix}/${plugin_folder}/libvtkOrdinal\${module}CS.a\")
  endforeach()
  list(FILTER CMAKE_INSTALL_MANIFEST_FILES EXCLUDE REGEX \"CS[.]a$\")
")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME ordinal-sections)
set(CPACK_PACKAGE_CONTACT "The OrdinalSections project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "First return maps from one measured signal, in ParaView")
set(CPACK_PACKAGE_DESCRIPTION
  "A ParaView plugin, Python package and command for ordinal Poincare sections.")
set(CPACK_STRIP_FILES ON)
set(CPACK_POST_BUILD_SCRIPTS "${CMAKE_CURRENT_SOURCE_DIR}/DropScripts.cmake")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# A plugin fits only the ParaView that it was built against.
set(series "${ParaView_VERSION_MAJOR}.${ParaView_VERSION_MINOR}")
math(EXPR next "${ParaView_VERSION_MINOR} + 1")
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "paraview (>= ${series})" "paraview (<< ${ParaView_VERSION_MAJOR}.${next}~)"
  python3-paraview python3-numpy python3-matplotlib python3-pil
  ${svg_package} xvfb xauth x11-utils)
list(JOIN CPACK_DEBIAN_PACKAGE_DEPENDS ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
include(CPack)
