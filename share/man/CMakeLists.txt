if(NOT PROJECT_IS_TOP_LEVEL OR CMAKE_CROSSCOMPILING)
  return()
endif()

# The options in a tool's page come from its --help, so the two cannot drift apart.
foreach(tool lexgen parsegen)
  add_custom_command(
    OUTPUT ${tool}.1
    COMMAND "${CMAKE_COMMAND}" "-DTOOL=$<TARGET_FILE:${tool}>" "-DPAGE=${CMAKE_CURRENT_SOURCE_DIR}/${tool}.1.in"
            -DOUTPUT=${tool}.1 -DVERSION=${PROJECT_VERSION} -P "${CMAKE_CURRENT_SOURCE_DIR}/FillPage.cmake"
    DEPENDS ${tool} ${tool}.1.in FillPage.cmake
    VERBATIM)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${tool}.1" DESTINATION share/man/man1)
endforeach()
add_custom_target(cibolo_man_pages ALL DEPENDS lexgen.1 parsegen.1)
install(FILES with-cibolo.1 DESTINATION share/man/man1)
