# The programs of scripts/fuzz, which sets the compiler and its flags.
add_link_options(-fsanitize=fuzzer)
add_executable(fuzz-certificate certificate.cpp)
target_link_libraries(fuzz-certificate PRIVATE arcproof_checker)
add_executable(fuzz-language language.cpp)
target_link_libraries(fuzz-language PRIVATE arcproof_language)
