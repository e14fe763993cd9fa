cibolo_folder(. USES cibolo_parsegen_lr)
