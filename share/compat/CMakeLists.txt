# with-cibolo, and the prefix that it puts first on every search path. That prefix lies at the same place
# beside bin/ in the build tree and when installed, and holds only relative links, so that either tree can be moved.
set(compat libexec/cibolo)
set(built "${PROJECT_BINARY_DIR}/${compat}")

configure_file(with-cibolo "${PROJECT_BINARY_DIR}/bin/with-cibolo" @ONLY)
configure_file(FlexLexer.h "${built}/include/FlexLexer.h" COPYONLY)

file(MAKE_DIRECTORY "${built}/bin")
foreach(name flex lex flex++)
  file(CREATE_LINK ../../../bin/lexgen "${built}/bin/${name}" SYMBOLIC)
endforeach()
foreach(name bison yacc)
  file(CREATE_LINK ../../../bin/parsegen "${built}/bin/${name}" SYMBOLIC)
endforeach()

# Each function is an object of its own, so that a program can define one and take the other from the library.
function(cibolo_compat_library name)
  add_library(cibolo_lib${name} STATIC ${ARGN})
  set_target_properties(cibolo_lib${name} PROPERTIES OUTPUT_NAME ${name} ARCHIVE_OUTPUT_DIRECTORY "${built}/lib"
                                                     POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF)
  target_compile_options(cibolo_lib${name} PRIVATE -fno-sanitize=all)
  add_dependencies(cibolo_compat cibolo_lib${name})
  install(TARGETS cibolo_lib${name} ARCHIVE DESTINATION "${compat}/lib")
endfunction()

add_custom_target(cibolo_compat)
cibolo_compat_library(fl lex-main.c yywrap.c)
cibolo_compat_library(l lex-main.c yywrap.c)
cibolo_compat_library(y yacc-main.c yyerror.c)

install(PROGRAMS "${PROJECT_BINARY_DIR}/bin/with-cibolo" DESTINATION bin)
install(DIRECTORY "${built}/bin" "${built}/include" DESTINATION "${compat}")
