# What `cmake --install` installs, and the .deb that `cpack` makes of it.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/arcproof)
install(TARGETS arcproof_api EXPORT arcproof)
install(DIRECTORY include/arcproof TYPE INCLUDE)
install(EXPORT arcproof NAMESPACE arcproof:: FILE arcproofConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(arcproofConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/arcproofConfigVersion.cmake DESTINATION ${package_folder})

if(ARCPROOF_PROGRAMS)
    install(TARGETS arcproof arcproof-check)
    install(FILES docs/man/arcproof.1 docs/man/arcproof-check.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DATADIR}/arcproof)
    # Under /usr, Debian's Python looks here. Any other Python gets the package from pip.
    install(DIRECTORY python/arcproof DESTINATION lib/python3/dist-packages PATTERN __pycache__ EXCLUDE)
    install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/arcproof OPTIONAL)
    install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/arcproof PATTERN man EXCLUDE)
endif()

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_SOURCE_GENERATOR TGZ)
    set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_SOURCE_DIR}/(build|proofs)")
    set(CPACK_VERBATIM_VARIABLES ON)
    set(CPACK_PACKAGE_CONTACT "The arcproof maintainers" CACHE STRING "The Maintainer field of the .deb")
    set(CPACK_PACKAGE_DESCRIPTION
        "arcproof proves or refutes claims about continued fraction algorithms for all
digits, and writes certificates that the separate program arcproof-check checks.
The package has both programs, the examples, the manual, a C++ library and a
Python package.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS "python3, python3-sympy")
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/cmake/prerm)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
    set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
    include(CPack)
endif()
