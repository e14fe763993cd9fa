cibolo_tests()
