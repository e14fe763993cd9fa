cibolo_tests(USES cibolo_tests_fuzz)
