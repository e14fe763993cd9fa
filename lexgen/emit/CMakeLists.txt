cibolo_add_folders(*)
