cibolo_folder(. USES cibolo_parsegen_yacc_tables)
