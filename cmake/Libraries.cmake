# The internal libraries: one for each folder of the source.
#
# Most of the time of a build goes into the standard library's headers and templates, once for each unit. So many
# sources are compiled as one unit, and names in unnamed namespaces must differ within it. There are three ways:
#   by part     the checker, the core, the tools and the cold code are one unit each. This is the quickest first build.
#   by folder   -DARCPROOF_BY_FOLDER=ON, and the default of a build type for development. An edit costs less.
#   by file     -DCMAKE_UNITY_BUILD=OFF. It needs the least memory.
if(NOT DEFINED ARCPROOF_BY_FOLDER AND PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE MATCHES "^(Release|Sanitize)$")
    set(ARCPROOF_BY_FOLDER ON)
endif()
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# arcproof_library(PART NAME FOLDER [LIBRARY...]): arcproof_NAME, of the sources in FOLDER and the folders below it.
function(arcproof_library part name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/(main|heap)\\.cpp$") # these belong to a program itself
    if(NOT name STREQUAL checker)
        list(FILTER sources EXCLUDE REGEX "/certificates/checker/[^/]*$")
    endif()

    set(library arcproof_${part})
    if(ARCPROOF_BY_FOLDER)
        set(library arcproof_${name})
    endif()
    if(NOT TARGET ${library})
        add_library(${library} STATIC EXCLUDE_FROM_ALL)
        target_include_directories(${library} PUBLIC ${PROJECT_SOURCE_DIR})
        target_compile_definitions(${library} PRIVATE ARCPROOF_VERSION="${PROJECT_VERSION}")
    endif()
    if(NOT TARGET arcproof_${name})
        add_library(arcproof_${name} ALIAS ${library})
    endif()
    target_sources(${library} PRIVATE ${sources})
    foreach(needed IN LISTS ARGN)
        get_target_property(alias_of ${needed} ALIASED_TARGET)
        if(NOT alias_of STREQUAL library)
            target_link_libraries(${library} PUBLIC ${needed})
        endif()
    endforeach()
endfunction()

# The cold code spends its time in the other parts or in Arb, so optimising it only slows the build. Of an inline
# function the linker keeps the first copy that it meets, so the optimised parts go into the program first.
function(arcproof_leave_cold_code_unoptimised program)
    if(TARGET arcproof_cold AND CMAKE_UNITY_BUILD AND CMAKE_BUILD_TYPE MATCHES "^(Release|Sanitize)$")
        target_compile_options(arcproof_cold PRIVATE -O0)
        target_sources(${program} PRIVATE $<TARGET_OBJECTS:arcproof_core> $<TARGET_OBJECTS:arcproof_tools>)
    endif()
endfunction()
