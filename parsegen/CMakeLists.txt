cibolo_folder(. USES cibolo_parsegen_read cibolo_parsegen_emit cibolo_parsegen_run cibolo_parsegen_explain
                     cibolo_parsegen_yacc)
cibolo_add_folders(*)

add_executable(parsegen main.cpp)
target_link_libraries(parsegen PRIVATE cibolo_parsegen cibolo_support_system)
cibolo_own_code(parsegen)
