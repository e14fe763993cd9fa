cibolo_tests(USES cibolo_parsegen_lr)
