# The public C++ library, arcproof::arcproof. Installed, it is shared, so that its users need none of its dependencies'
# headers. Inside another project it follows that project's BUILD_SHARED_LIBS.
if(ARCPROOF_INSTALL)
    set(BUILD_SHARED_LIBS ON)
endif()
add_library(arcproof_api prover/api/api.cpp)
add_library(arcproof::arcproof ALIAS arcproof_api)
target_include_directories(arcproof_api PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(arcproof_api INTERFACE cxx_std_17)
target_compile_definitions(arcproof_api PRIVATE ARCPROOF_VERSION="${PROJECT_VERSION}")
target_link_libraries(arcproof_api PRIVATE arcproof_proof)
set_target_properties(arcproof_api PROPERTIES
    OUTPUT_NAME arcproof EXPORT_NAME arcproof VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(arcproof_api PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/prover/api/exports.map)
endif()
