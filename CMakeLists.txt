cmake_minimum_required(VERSION 3.22)
project(arcproof VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Exact proofs about complex continued fraction algorithms")

# Inside another project, the default is the C++ library alone.
option(ARCPROOF_PROGRAMS "Build arcproof and arcproof-check" ${PROJECT_IS_TOP_LEVEL})
option(ARCPROOF_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(ARCPROOF_INSTALL "Add the rules for installing and packaging" ${PROJECT_IS_TOP_LEVEL})
option(ARCPROOF_BENCH "Build the benchmark's CGAL program" OFF)
option(ARCPROOF_WERROR "Treat warnings as errors" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)

# arcproof_library(NAME FOLDER [LIBRARY...]): an internal library of the sources in FOLDER.
function(arcproof_library name folder)
    file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(arcproof_${name} STATIC EXCLUDE_FROM_ALL ${sources})
    target_include_directories(arcproof_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(arcproof_${name} PUBLIC ${ARGN})
endfunction()

arcproof_library(checker certificates/checker arcproof::gmp Threads::Threads)
arcproof_library(geometry geometry arcproof::gmp arcproof::arb)
arcproof_library(statement certificates arcproof_geometry)
arcproof_library(language prover/language arcproof_statement fmt::fmt)
arcproof_library(claims prover/claims arcproof_statement)
arcproof_library(search prover/search arcproof_claims arcproof_language arcproof_checker TBB::tbb)
include(cmake/Api.cmake)

if(ARCPROOF_PROGRAMS)
    arcproof_library(orbits prover/orbits arcproof_search)
    arcproof_library(smt prover/smt arcproof_search)
    arcproof_library(measure prover/measure arcproof_search)
    arcproof_library(table prover/derive/table arcproof_search)
    arcproof_library(dual prover/dual arcproof_table)
    arcproof_library(discover prover/discover arcproof_search arcproof_dual)
    arcproof_library(derive prover/derive arcproof_table arcproof_discover)
    arcproof_library(figures prover/figures arcproof_derive PNG::PNG)

    arcproof_library(cli prover/cli CLI11::CLI11 nlohmann_json::nlohmann_json
        arcproof_derive
        arcproof_discover
        arcproof_dual
        arcproof_figures
        arcproof_measure
        arcproof_orbits
        arcproof_smt
    )
    set_source_files_properties(prover/cli/command.cpp PROPERTIES
        COMPILE_DEFINITIONS ARCPROOF_VERSION="${PROJECT_VERSION}")
    add_executable(arcproof prover/cli/main.cpp)
    target_link_libraries(arcproof PRIVATE arcproof_cli)

    add_executable(arcproof-check certificates/checker/main.cpp)
    target_link_libraries(arcproof-check PRIVATE arcproof_checker)

    if(ARCPROOF_TESTS)
        enable_testing()
        add_subdirectory(tests)
    endif()
    if(ARCPROOF_BENCH)
        add_subdirectory(bench)
    endif()
endif()

if(ARCPROOF_INSTALL)
    include(cmake/Install.cmake)
endif()
