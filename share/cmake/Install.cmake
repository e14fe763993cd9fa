# The installed tree and its packages. Every path in it is relative, so the tree can be moved.
include(CMakePackageConfigHelpers)

install(TARGETS lexgen parsegen cibolo EXPORT Cibolo RUNTIME DESTINATION bin ARCHIVE DESTINATION lib)
install(DIRECTORY runtime/include/ DESTINATION include)

install(EXPORT Cibolo NAMESPACE Cibolo:: FILE CiboloTargets.cmake DESTINATION lib/cmake/Cibolo)
# Later releases keep the interface of earlier ones.
write_basic_package_version_file(CiboloConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES share/cmake/CiboloConfig.cmake share/cmake/CiboloGenerate.cmake
              "${PROJECT_BINARY_DIR}/CiboloConfigVersion.cmake" DESTINATION lib/cmake/Cibolo)
configure_file(share/cmake/cibolo.pc.in cibolo.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/cibolo.pc" DESTINATION lib/pkgconfig)

foreach(command lexgen parsegen)
  install(FILES share/completion/cibolo.bash DESTINATION share/bash-completion/completions RENAME ${command})
endforeach()
install(FILES share/completion/_cibolo DESTINATION share/zsh/vendor-completions)
install(DIRECTORY share/editors share/examples DESTINATION share/cibolo)
install(FILES Makefile.example DESTINATION share/cibolo)
install(FILES README.md CONTRIBUTING.md LICENSE DESTINATION share/doc/cibolo)
install(DIRECTORY docs DESTINATION share/doc/cibolo)

set(CPACK_GENERATOR TGZ DEB)
set(CPACK_PACKAGE_NAME cibolo)
set(CPACK_PACKAGE_CONTACT "The Cibolo maintainers" CACHE STRING "The Maintainer field of the .deb")
set(CPACK_PACKAGE_DESCRIPTION "lexgen makes scanners from token rules, and parsegen makes LR and LL parsers from grammars.
They also stand in for flex and bison.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "g++ | c++-compiler, make, pkg-config")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
include(CPack)
