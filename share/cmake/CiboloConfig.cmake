# find_package(Cibolo) gives the targets Cibolo::cibolo, Cibolo::lexgen and Cibolo::parsegen, and cibolo_generate.
include("${CMAKE_CURRENT_LIST_DIR}/CiboloTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/CiboloGenerate.cmake")
