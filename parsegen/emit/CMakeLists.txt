cibolo_folder(. USES cibolo_parsegen_tables cibolo_support_tool)
