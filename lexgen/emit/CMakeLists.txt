cibolo_folder(. USES cibolo_lexgen_tables cibolo_support_tool)
