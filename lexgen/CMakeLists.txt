cibolo_folder(. USES cibolo_lexgen_read cibolo_lexgen_emit cibolo_lexgen_run cibolo_lexgen_explain cibolo_lexgen_flex)
cibolo_add_folders(*)

add_executable(lexgen main.cpp)
target_link_libraries(lexgen PRIVATE cibolo_lexgen cibolo_support_system)
cibolo_own_code(lexgen)
