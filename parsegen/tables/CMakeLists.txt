cibolo_folder(. USES cibolo_parsegen_ll cibolo_parsegen_lr)
