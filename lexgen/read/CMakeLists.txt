cibolo_add_folders(*)
cibolo_folder(. USES cibolo_lexgen_spec cibolo_lexgen_read_flex)
