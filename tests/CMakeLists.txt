find_package(doctest QUIET)
if(NOT doctest_FOUND)
    message(STATUS "doctest was not found, so the tests are left out. scripts/test installs it.")
    return()
endif()

include(ShellTests.cmake)

add_library(arcproof_test_main STATIC main.cpp)
target_link_libraries(arcproof_test_main PUBLIC doctest::doctest)
target_include_directories(arcproof_test_main PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(arcproof_test_main PUBLIC
    ARCPROOF_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ARCPROOF_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# arcproof_suite(NAME FOLDER LIBRARY...): one doctest program, test-NAME, of the sources in FOLDER.
function(arcproof_suite name folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(test-${name} ${sources})
    set_target_properties(test-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(test-${name} PRIVATE arcproof_test_main ${ARGN})
    add_test(NAME ${name} COMMAND test-${name})
endfunction()

arcproof_suite(api prover/api arcproof::arcproof Threads::Threads)
add_dependencies(test-api arcproof)
arcproof_suite(language prover/language arcproof_language)
add_dependencies(test-language arcproof)
arcproof_suite(certificates certificates arcproof_search)
arcproof_suite(checker certificates/checker arcproof_checker)
target_compile_definitions(test-checker PRIVATE ARCPROOF_CHECKED_VERSION="${PROJECT_VERSION}")
add_dependencies(test-checker arcproof-check)
arcproof_suite(measure prover/measure arcproof_measure)
arcproof_suite(orbits prover/orbits arcproof_orbits nlohmann_json::nlohmann_json)
add_dependencies(test-orbits arcproof)
