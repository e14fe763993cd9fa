cibolo_tests()
target_compile_definitions(differential_yylex PRIVATE CIBOLO_ARM_CC="${CIBOLO_ARM_CC}" CIBOLO_ARM_QEMU="${CIBOLO_ARM_QEMU}")
