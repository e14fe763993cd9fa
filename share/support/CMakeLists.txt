cibolo_folder(. USES Boost::headers)
cibolo_add_folders(*)
