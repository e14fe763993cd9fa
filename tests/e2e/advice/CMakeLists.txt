cibolo_tests(USES cibolo_parsegen)
