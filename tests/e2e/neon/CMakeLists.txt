cibolo_tests()
target_compile_definitions(e2e_neon PRIVATE CIBOLO_ARM_CXX="${CIBOLO_ARM_CXX}" CIBOLO_ARM_QEMU="${CIBOLO_ARM_QEMU}")
