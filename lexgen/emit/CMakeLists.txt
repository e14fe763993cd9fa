cibolo_add_folders(*)
cibolo_folder(. USES cibolo_lexgen_emit_tables cibolo)
