cibolo_folder(. USES cibolo_support_diagnostics)
