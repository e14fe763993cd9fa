cibolo_folder(. USES cibolo_lexgen_spec cibolo_support_tool)
