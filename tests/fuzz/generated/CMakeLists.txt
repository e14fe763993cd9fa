# The fuzz targets for generated C. Each file here is made into C by our tools and by the real ones, under prefixes.
find_program(CIBOLO_FLEX flex)
find_program(CIBOLO_BISON bison)
if(NOT CIBOLO_FLEX OR NOT CIBOLO_BISON)
  return()
endif()

add_library(cibolo_tests_fuzz_generated STATIC)
target_include_directories(cibolo_tests_fuzz_generated PRIVATE .)

# add_generated(NAME FLAGS COMMAND...) compiles with FLAGS what the command writes to `-o NAME.c`.
function(add_generated name flags tool)
  list(GET ARGN -1 file)
  set(output "${CMAKE_CURRENT_BINARY_DIR}/${name}.c")
  add_custom_command(OUTPUT "${output}" COMMAND ${tool} -o "${output}" ${ARGN} DEPENDS ${tool} ${file}
                     WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" VERBATIM)
  target_sources(cibolo_tests_fuzz_generated PRIVATE "${output}")
  set_source_files_properties("${output}" PROPERTIES COMPILE_OPTIONS "-w;${flags}")
endfunction()

# add_scanners(NAME TOOL FLAG...) defines the function scan_with_NAME.
function(add_scanners name tool)
  add_generated(${name}_first "-DSCAN=scan_with_${name};-DSECOND=${name}2lex;${ARGN}" ${tool} -w -P${name}1 first.l)
  add_generated(${name}_second "${ARGN}" ${tool} -w -P${name}2 second.l)
endfunction()

# Only our code is under test.
set(unchecked -fno-sanitize=all)
add_scanners(flex ${CIBOLO_FLEX} ${unchecked})
add_scanners(defaults lexgen)
add_scanners(short_lanes lexgen -DYY_LANE_LENGTH=6 -DYY_SHORT_FAILURE=1)
foreach(lac none full)
  add_generated(bison_${lac} "-DPARSE=parse_with_bison_${lac};${unchecked}" ${CIBOLO_BISON}
                -Wnone -pbison_${lac} -Dparse.lac=${lac} grammar.y)
  add_generated(parsegen_${lac} "-DPARSE=parse_with_parsegen_${lac}" parsegen
                -Wnone -pparsegen_${lac} -Dparse.lac=${lac} grammar.y)
endforeach()
add_generated(bison_glr "-DPARSE=parse_with_bison_glr;${unchecked}" ${CIBOLO_BISON} -Wnone -pbison_glr glr.y)
add_generated(parsegen_glr "-DPARSE=parse_with_parsegen_glr" parsegen -Wnone -pparsegen_glr glr.y)

target_sources(cibolo_tests_fuzz PRIVATE GeneratedTargets.cpp)
target_link_libraries(cibolo_tests_fuzz PRIVATE cibolo_tests_fuzz_generated)
target_compile_definitions(cibolo_tests_fuzz PUBLIC CIBOLO_HAS_PEERS)
