cibolo_add_folders(*)

add_executable(parsegen main.cpp Generate.cpp Options.cpp YaccFiles.cpp)
target_link_libraries(parsegen PRIVATE cibolo_parsegen_read cibolo_parsegen_conflicts cibolo_parsegen_emit
                                       cibolo_parsegen_emit_yyparse cibolo_parsegen_explain)
cibolo_own_code(parsegen)
