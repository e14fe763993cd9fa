# How Cibolo's own folders become targets.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  find_program(CIBOLO_CCACHE ccache)
  if(CIBOLO_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CIBOLO_CCACHE}")
  endif()
endif()

# -O3 takes longer to build and makes neither the tools nor the runtime faster.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")

if(CIBOLO_SANITIZE)
  add_compile_options(-fsanitize=${CIBOLO_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${CIBOLO_SANITIZE})
endif()

# The warnings and the unity build that all of Cibolo's own code shares.
function(cibolo_own_code target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion
                                           -Wno-missing-field-initializers $<$<BOOL:${CIBOLO_WERROR}>:-Werror>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${CIBOLO_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# cibolo_folder(FOLDER [USES target...]) makes the sources directly in FOLDER a library named after its path:
# lexgen/spec becomes cibolo_lexgen_spec. A header is included as "lexgen/spec/Spec.hpp", through a link that only the
# folder's users see. So an include fails to build unless USES leads to its folder, directly or through others.
function(cibolo_folder folder)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "USES")
  get_filename_component(directory "${folder}" ABSOLUTE)
  file(RELATIVE_PATH path "${PROJECT_SOURCE_DIR}" "${directory}")
  string(REGEX REPLACE "^share/" "" path "${path}")
  string(MAKE_C_IDENTIFIER "cibolo_${path}" target)

  # A link for each header, since a link to the folder would show its subfolders too.
  set(include_root "${PROJECT_BINARY_DIR}/headers/${target}")
  file(REMOVE_RECURSE "${include_root}")
  file(MAKE_DIRECTORY "${include_root}/${path}")
  file(GLOB headers CONFIGURE_DEPENDS RELATIVE "${directory}" "${directory}/*.hpp")
  foreach(header IN LISTS headers)
    file(CREATE_LINK "${directory}/${header}" "${include_root}/${path}/${header}" SYMBOLIC)
  endforeach()

  file(GLOB sources CONFIGURE_DEPENDS "${directory}/*.cpp")
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${target} STATIC ${sources})
  set_target_properties(${target} PROPERTIES ARCHIVE_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  target_include_directories(${target} PUBLIC "${include_root}")
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_libraries(${target} PUBLIC ${ARG_USES})
  cibolo_own_code(${target})
endfunction()

# cibolo_embed(TARGET FUNCTION FOLDER) adds to TARGET a definition of
#     std::string_view cibolo::embedded::FUNCTION(std::string_view path)
# which gives the text of the file at that path below FOLDER. "support/code/Embedded.hpp" declares such functions.
function(cibolo_embed target function folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Embed.cmake")
  set(output "${PROJECT_BINARY_DIR}/embedded/${function}.cpp")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DFOLDER=${folder}" "-DOUTPUT=${output}" -P "${script}"
    DEPENDS ${files} "${script}"
    COMMENT "Embedding ${function}"
    VERBATIM)
  target_sources(${target} PRIVATE "${output}")
  set_source_files_properties("${output}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()

# Adds every folder at this glob pattern that has a CMakeLists.txt.
function(cibolo_add_folders pattern)
  file(GLOB lists CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${pattern}/CMakeLists.txt")
  foreach(list IN LISTS lists)
    get_filename_component(folder "${list}" DIRECTORY)
    add_subdirectory("${folder}")
  endforeach()
endfunction()
