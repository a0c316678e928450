find_path(CGAL_INCLUDE_DIR CGAL/Arrangement_2.h REQUIRED)

add_executable(cgal-arrangement EXCLUDE_FROM_ALL cgal_arrangement.cpp)
target_include_directories(cgal-arrangement SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
target_compile_options(cgal-arrangement PRIVATE -frounding-math)
target_link_libraries(cgal-arrangement PRIVATE arcproof_dynamics)
