cibolo_tests(USES cibolo_support)
