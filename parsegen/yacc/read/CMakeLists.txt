cibolo_folder(. USES cibolo_parsegen_lr cibolo_support_code)
