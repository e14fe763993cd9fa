cibolo_folder(. USES cibolo_parsegen_grammar)
cibolo_add_folders(*)
