cibolo_folder(. USES cibolo_parsegen_grammar cibolo_support_tool)
