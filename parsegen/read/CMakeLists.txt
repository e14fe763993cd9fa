cibolo_folder(. USES cibolo_parsegen_grammar cibolo_parsegen_read_yacc)
cibolo_add_folders(*)
