# The public C++ library, arcproof::arcproof. Installed, it is shared, so that its users need none of its dependencies'
# headers. Inside another project it follows that project's BUILD_SHARED_LIBS.
if(ARCPROOF_INSTALL)
    set(BUILD_SHARED_LIBS ON)
endif()
add_library(arcproof_api)
arcproof_sources(arcproof_api prover/api)
add_library(arcproof::arcproof ALIAS arcproof_api)
target_include_directories(arcproof_api PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(arcproof_api INTERFACE cxx_std_17)
target_compile_definitions(arcproof_api PRIVATE ARCPROOF_VERSION="${PROJECT_VERSION}")
target_link_libraries(arcproof_api PRIVATE arcproof_output)
# Raise SOVERSION when a struct of the header gains a member: source keeps compiling, but a built program would break.
set_target_properties(arcproof_api PROPERTIES OUTPUT_NAME arcproof EXPORT_NAME arcproof SOVERSION 2)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(arcproof_api PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/prover/api/exports.map)
endif()
