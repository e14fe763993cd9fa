cibolo_folder(. USES cibolo_lexgen_read cibolo_lexgen_emit cibolo_lexgen_emit_yylex cibolo_lexgen_explain
                     cibolo_parsegen_read cibolo_parsegen_conflicts cibolo_parsegen_emit cibolo_parsegen_emit_yyparse
                     cibolo_parsegen_explain)
add_subdirectory(generated)

if(NOT CIBOLO_SANITIZE MATCHES "fuzzer-no-link")
  target_compile_options(cibolo_tests_fuzz PRIVATE -O0)
else()
  # libFuzzer supplies main, and calls the entry point in the library.
  add_executable(fuzz $<TARGET_OBJECTS:cibolo_tests_fuzz>)
  target_link_libraries(fuzz PRIVATE cibolo_tests_fuzz)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
