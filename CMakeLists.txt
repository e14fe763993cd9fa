cmake_minimum_required(VERSION 3.22)
project(Cibolo VERSION 0.1.0 DESCRIPTION "Scanner and parser generators that explain themselves" LANGUAGES C CXX)

option(CIBOLO_TESTS "Build the tests, where GoogleTest and RapidCheck are installed" ${PROJECT_IS_TOP_LEVEL})
option(CIBOLO_WERROR "Treat compiler warnings as errors" OFF)
option(CIBOLO_UNITY "Compile each folder as one translation unit, which is several times faster" ON)
set(CIBOLO_SANITIZE "" CACHE STRING "A value for -fsanitize=, such as address,undefined")

include(share/cmake/Folders.cmake)
include(share/cmake/Dependencies.cmake)

add_subdirectory(runtime)
add_subdirectory(share)
add_subdirectory(lexgen)
add_subdirectory(parsegen)

add_executable(Cibolo::lexgen ALIAS lexgen)
add_executable(Cibolo::parsegen ALIAS parsegen)
include(share/cmake/CiboloGenerate.cmake)
if(PROJECT_IS_TOP_LEVEL)
  include(share/cmake/Install.cmake)
endif()

if(CIBOLO_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
