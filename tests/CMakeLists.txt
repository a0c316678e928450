find_package(doctest QUIET)
if(NOT doctest_FOUND)
    message(STATUS "doctest was not found, so the tests are left out. scripts/test installs it.")
    return()
endif()

include(ShellTests.cmake)

# The tests spend their time in the libraries and the programs, and under the sanitizers optimising is slow.
string(APPEND CMAKE_CXX_FLAGS_SANITIZE " -Og")

add_library(arcproof_test_main STATIC main.cpp)
target_link_libraries(arcproof_test_main PUBLIC doctest::doctest)
target_include_directories(arcproof_test_main PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(arcproof_test_main PUBLIC
    ARCPROOF_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ARCPROOF_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# These have cases on large inputs, marked with test_suite("slow"). They run only with `-C Full`, as in .ci/run.
set(with_slow_cases cli partition extension figures transfer)

# arcproof_suite(NAME FOLDER LIBRARY...): one doctest program, test-NAME, of the sources in FOLDER.
function(arcproof_suite name folder)
    add_executable(test-${name})
    arcproof_sources(test-${name} ${folder})
    set_target_properties(test-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(test-${name} PRIVATE arcproof_test_main ${ARGN})
    add_dependencies(test-${name} arcproof arcproof-check)
    add_test(NAME ${name} COMMAND test-${name} --test-suite-exclude=slow)
    if(name IN_LIST with_slow_cases)
        add_test(NAME ${name}-slow COMMAND test-${name} --test-suite=slow CONFIGURATIONS Full)
    endif()
endfunction()

set(json nlohmann_json::nlohmann_json)
arcproof_suite(base base arcproof_base)
arcproof_suite(geometry geometry arcproof_geometry)
arcproof_suite(checker certificates/checker arcproof_checker)
target_compile_definitions(test-checker PRIVATE ARCPROOF_CHECKED_VERSION="${PROJECT_VERSION}")
arcproof_suite(certificates certificates arcproof_proof)
arcproof_suite(language prover/language arcproof_language)
arcproof_suite(proof prover/proof arcproof_dynamics)
arcproof_suite(opinions prover/opinions arcproof_dynamics)
arcproof_suite(dynamics prover/dynamics arcproof_dynamics)
arcproof_suite(partition prover/search/partition arcproof_search ${json})
arcproof_suite(extension prover/search/extension arcproof_search ${json})
arcproof_suite(decomposition prover/search/decomposition arcproof_output ${json})
arcproof_suite(parameter prover/search/parameter arcproof_output ${json})
arcproof_suite(orbits prover/ergodic/orbits arcproof_ergodic ${json})
arcproof_suite(mass prover/ergodic/mass arcproof_ergodic ${json})
arcproof_suite(transfer prover/ergodic/transfer arcproof_ergodic ${json})
arcproof_suite(figures prover/output/figures arcproof_output)
arcproof_suite(api prover/api arcproof::arcproof Threads::Threads)
arcproof_suite(cli prover/cli ${json})
