cibolo_folder(. USES cibolo_support_tool Threads::Threads)
