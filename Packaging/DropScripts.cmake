# CPack always adds scripts that call ldconfig. Private libraries do not need them, and they would
# keep the package in dpkg's records after its removal.
foreach(package IN LISTS CPACK_PACKAGE_FILES)
  set(tree "${package}.tree")
  execute_process(COMMAND dpkg-deb --raw-extract "${package}" "${tree}" RESULT_VARIABLE unpacked)
  file(REMOVE "${tree}/DEBIAN/postinst" "${tree}/DEBIAN/postrm")
  execute_process(COMMAND dpkg-deb --root-owner-group --build "${tree}" "${package}"
    RESULT_VARIABLE packed OUTPUT_QUIET)
  file(REMOVE_RECURSE "${tree}")
  if(NOT unpacked EQUAL 0 OR NOT packed EQUAL 0)
    message(FATAL_ERROR "dpkg-deb could not repack ${package}. Check that the disk has room.")
  endif()
endforeach()
