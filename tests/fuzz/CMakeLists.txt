cibolo_folder(. USES cibolo_lexgen cibolo_parsegen)
add_subdirectory(generated)

if(NOT CIBOLO_SANITIZE MATCHES "fuzzer-no-link")
  target_compile_options(cibolo_tests_fuzz PRIVATE -O0)
else()
  # libFuzzer supplies main, and calls the entry point in the library.
  add_executable(fuzz $<TARGET_OBJECTS:cibolo_tests_fuzz>)
  target_link_libraries(fuzz PRIVATE cibolo_tests_fuzz)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
