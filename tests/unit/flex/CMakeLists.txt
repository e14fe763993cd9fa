cibolo_tests(USES cibolo_lexgen_flex)
