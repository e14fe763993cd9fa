find_package(GTest QUIET)
find_path(CIBOLO_RAPIDCHECK_HEADERS rapidcheck.h)
find_library(CIBOLO_RAPIDCHECK_LIBRARY rapidcheck)
if(NOT GTest_FOUND OR NOT CIBOLO_RAPIDCHECK_HEADERS OR NOT CIBOLO_RAPIDCHECK_LIBRARY)
  message(STATUS "The tests are left out: they need GoogleTest and RapidCheck, which tests/run installs")
  return()
endif()
include(GoogleTest)

# What builds and runs a program for 64-bit ARM. A test asks hasProgram() of each that it needs, and links with -static.
set(CIBOLO_ARM_CC aarch64-linux-gnu-gcc CACHE STRING "The C compiler for the tests of NEON")
set(CIBOLO_ARM_CXX aarch64-linux-gnu-g++ CACHE STRING "The C++ compiler for the tests of NEON")
set(CIBOLO_ARM_QEMU qemu-aarch64 CACHE STRING "What runs their programs")

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/bin")
add_custom_target(unit_tests)

# cibolo_tests([USES target...]) makes the sources in the current folder one GoogleTest program, named after its path:
# tests/unit/support becomes unit_support, and its tests carry the CTest label "unit".
function(cibolo_tests)
  cmake_parse_arguments(PARSE_ARGV 0 ARG "" "" "USES")
  file(RELATIVE_PATH path "${PROJECT_SOURCE_DIR}/tests" "${CMAKE_CURRENT_SOURCE_DIR}")
  string(MAKE_C_IDENTIFIER "${path}" target)
  string(REGEX REPLACE "/.*" "" kind "${path}")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${target} ${sources})
  target_link_libraries(${target} PRIVATE cibolo_tests_harness GTest::gtest_main ${ARG_USES})
  # Optimising a test costs more time than it saves.
  target_compile_options(${target} PRIVATE -O0)
  cibolo_own_code(${target})
  if(kind STREQUAL "unit")
    add_dependencies(unit_tests ${target})
  endif()
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${kind} TIMEOUT 600)
endfunction()

cibolo_add_folders(*)
cibolo_add_folders(unit/*)
cibolo_add_folders(differential/*)
cibolo_add_folders(e2e/*)
