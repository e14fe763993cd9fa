cibolo_add_folders(*)
cibolo_folder(. USES cibolo_lexgen_spec)
