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

# arcproof_library(NAME FOLDER [LIBRARY...]): an internal library of the sources in FOLDER and the folders below it.
function(arcproof_library name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(NOT name STREQUAL checker)
        list(FILTER sources EXCLUDE REGEX "/certificates/checker/[^/]*$")
    endif()
    add_library(arcproof_${name} STATIC EXCLUDE_FROM_ALL ${sources})
    target_include_directories(arcproof_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(arcproof_${name} PUBLIC ${ARGN})
endfunction()

arcproof_library(checker certificates/checker arcproof::gmp Threads::Threads)
arcproof_library(geometry geometry arcproof::gmp arcproof::arb)
arcproof_library(statement certificates arcproof_geometry)
arcproof_library(parallel prover/parallel TBB::tbb)
arcproof_library(language prover/language arcproof_statement fmt::fmt)
arcproof_library(dynamics prover/dynamics arcproof_statement arcproof_parallel)
arcproof_library(proof prover/proof arcproof_dynamics arcproof_language arcproof_checker arcproof_parallel)
include(cmake/Api.cmake)

if(ARCPROOF_PROGRAMS)
    arcproof_library(smt prover/tools/smt arcproof_proof)
    arcproof_library(expand prover/tools/expand arcproof_proof)
    arcproof_library(measure prover/tools/measure arcproof_proof)
    arcproof_library(dual prover/tools/dual arcproof_proof)
    arcproof_library(discover prover/tools/discover arcproof_dual)
    arcproof_library(derive prover/tools/derive arcproof_proof)
    arcproof_library(figures prover/tools/figures arcproof_derive arcproof_discover PNG::PNG)

    arcproof_library(cli prover/cli CLI11::CLI11 nlohmann_json::nlohmann_json
        arcproof_derive
        arcproof_discover
        arcproof_dual
        arcproof_figures
        arcproof_measure
        arcproof_expand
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
