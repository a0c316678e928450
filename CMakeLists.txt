cmake_minimum_required(VERSION 3.22)
project(arcproof VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Exact proofs about complex continued fraction algorithms")

# Inside another project, the default is the C++ library alone.
option(ARCPROOF_PROGRAMS "Build arcproof and arcproof-check" ${PROJECT_IS_TOP_LEVEL})
option(ARCPROOF_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(ARCPROOF_INSTALL "Add the rules for installing and packaging" ${PROJECT_IS_TOP_LEVEL})
option(ARCPROOF_BENCH "Build the benchmark's CGAL program" OFF)
option(ARCPROOF_WERROR "Turn the compiler's warnings on, and treat them as errors" OFF)

include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Libraries.cmake)

arcproof_library(checker checker certificates/checker arcproof::gmp Threads::Threads)
if(PROJECT_IS_TOP_LEVEL AND CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # A proof spends half its time here, mostly in small functions, and the unit is small enough to afford this.
    target_compile_options(arcproof_checker PRIVATE --param=inline-unit-growth=200 --param=early-inlining-insns=14)
endif()
target_compile_options(arcproof_checker PRIVATE $<$<CONFIG:Release>:-O2>) # It is small, and a third of every proof.
arcproof_library(core geometry geometry arcproof::gmp arcproof::arb)
arcproof_library(core statement certificates arcproof_geometry)
arcproof_library(core parallel prover/parallel TBB::tbb Threads::Threads)
arcproof_library(core language prover/language arcproof_statement fmt::fmt)
arcproof_library(core dynamics prover/dynamics arcproof_statement arcproof_parallel)
arcproof_library(core proof prover/proof arcproof_dynamics arcproof_language arcproof_checker)
include(cmake/Api.cmake)

if(ARCPROOF_PROGRAMS)
    arcproof_library(cold smt prover/tools/smt arcproof_proof)
    arcproof_library(cold coq prover/tools/coq arcproof_proof)
    arcproof_library(cold expand prover/tools/expand arcproof_proof)
    arcproof_library(cold measure prover/tools/measure arcproof_proof)
    arcproof_library(tools dual prover/tools/dual arcproof_proof)
    arcproof_library(tools discover prover/tools/discover arcproof_dual)
    arcproof_library(tools transfer prover/tools/transfer arcproof_discover)
    arcproof_library(tools derive prover/tools/derive arcproof_proof)
    arcproof_library(tools figures prover/tools/figures arcproof_derive arcproof_discover PNG::PNG)
    arcproof_library(cold families prover/tools/families arcproof_figures arcproof_measure)

    arcproof_library(cold cli prover/cli CLI11::CLI11 nlohmann_json::nlohmann_json
        arcproof_coq
        arcproof_derive
        arcproof_discover
        arcproof_dual
        arcproof_families
        arcproof_figures
        arcproof_measure
        arcproof_expand
        arcproof_smt
        arcproof_transfer
    )
    add_executable(arcproof prover/cli/main.cpp prover/cli/heap.cpp)
    target_link_libraries(arcproof PRIVATE arcproof_cli)
    arcproof_leave_cold_code_unoptimised(arcproof)

    add_executable(arcproof-check certificates/checker/main.cpp)
    target_link_libraries(arcproof-check PRIVATE arcproof_checker)

    if(ARCPROOF_TESTS)
        enable_testing()
        add_subdirectory(tests)
    endif()
    if(CMAKE_BUILD_TYPE STREQUAL Fuzz)
        add_subdirectory(tests/fuzz)
    endif()
    if(ARCPROOF_BENCH)
        add_subdirectory(bench)
    endif()
endif()

if(ARCPROOF_INSTALL)
    include(cmake/Install.cmake)
endif()
