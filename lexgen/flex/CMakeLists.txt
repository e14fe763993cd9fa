cibolo_folder(. USES cibolo_lexgen_flex_emit)
cibolo_add_folders(*)
