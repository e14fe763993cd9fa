cibolo_folder(. USES cibolo cibolo_parsegen_ll cibolo_parsegen_lr)
cibolo_add_folders(*)
