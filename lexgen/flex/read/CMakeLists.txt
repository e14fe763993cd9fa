cibolo_folder(. USES cibolo_lexgen_spec)
