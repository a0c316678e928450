# The internal libraries: one for each layer of the source.
#
# Most of the time of a build goes into the standard library's headers, once for each unit. So the sources of each
# folder are compiled as one unit, and names in unnamed namespaces must differ within a folder.
# -DCMAKE_UNITY_BUILD=OFF compiles file by file.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
endif()

# arcproof_sources(TARGET FOLDER): adds the sources in FOLDER and below it, but no main() and no other's checker.
function(arcproof_sources target folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(NOT folder MATCHES checker$)
        list(FILTER sources EXCLUDE REGEX "^certificates/checker/")
    endif()
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH unit)
        string(MAKE_C_IDENTIFIER ${unit} unit)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
    target_sources(${target} PRIVATE ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# arcproof_library(NAME FOLDER [LIBRARY...]): arcproof_NAME.
function(arcproof_library name folder)
    add_library(arcproof_${name} STATIC EXCLUDE_FROM_ALL)
    arcproof_sources(arcproof_${name} ${folder})
    target_include_directories(arcproof_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_compile_definitions(arcproof_${name} PRIVATE ARCPROOF_VERSION="${PROJECT_VERSION}")
    target_link_libraries(arcproof_${name} PUBLIC ${ARGN})
endfunction()
