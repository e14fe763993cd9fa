cibolo_add_folders(*)

add_executable(lexgen main.cpp Options.cpp)
target_link_libraries(lexgen PRIVATE cibolo_lexgen_read cibolo_lexgen_emit cibolo_lexgen_emit_yylex cibolo_lexgen_explain)
cibolo_own_code(lexgen)
