# The tests of the docs, the layout, the Python package and the installation, which are shell scripts.
set(bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})

# arcproof_script(NAME SCRIPT ARGUMENT...): the part of NAME before the slash is the test's label.
function(arcproof_script name script)
    add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
    cmake_path(GET name PARENT_PATH label)
    set_tests_properties(${name} PROPERTIES LABELS ${label})
endfunction()

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/*.md ${PROJECT_SOURCE_DIR}/docs/*.md)
foreach(page IN LISTS pages)
    cmake_path(GET page FILENAME name)
    arcproof_script(docs/${name} docs/commands ${bin} ${page})
endforeach()
arcproof_script(docs/links docs/links ${pages})
arcproof_script(docs/man docs/man ${bin})

arcproof_script(source/includes source/includes)

# These need Coq, so they run only with scripts/check-coq.
foreach(name assumptions examples agreement program show export)
    arcproof_script(coq/${name} certificates/coq/${name} ${PROJECT_BINARY_DIR} CONFIGURATIONS Coq)
endforeach()

arcproof_script(python/package python/run ${bin})

arcproof_script(install/pip install/pip ${bin})
arcproof_script(install/paper-repository install/paper-repository ${bin})
arcproof_script(install/scripts install/scripts)
arcproof_script(install/git-url install/git-url configure)
# These two compile the source again, so they run only with `scripts/test -C Full`, as in .ci/run.
arcproof_script(install/checker-alone install/checker-alone ${bin} CONFIGURATIONS Full)
arcproof_script(install/git-url-build install/git-url build CONFIGURATIONS Full)
set_tests_properties(install/git-url-build PROPERTIES COST 1000) # It takes longest, so it starts first.
if(ARCPROOF_INSTALL AND PROJECT_IS_TOP_LEVEL)
    arcproof_script(install/find-package install/find-package ${PROJECT_BINARY_DIR})
    arcproof_script(install/deb install/deb ${PROJECT_BINARY_DIR} CONFIGURATIONS Full)
    set_tests_properties(install/find-package install/deb PROPERTIES RESOURCE_LOCK install_manifest)
endif()
