# cibolo_generate(TARGET [SCANNER file] [GRAMMAR file] [MAIN] [NAMESPACE name] [OUT_DIR folder]
#                 [SCANNER_OPTIONS option...] [GRAMMAR_OPTIONS option...])
#
# Generates the scanner, the parser or both whenever their files or the tools change, compiles them into TARGET, and
# links it with the runtime. A target with two scanners or two parsers gives each pair its own OUT_DIR.
function(cibolo_generate)
  cmake_parse_arguments(PARSE_ARGV 0 ARG "MAIN" "TARGET;SCANNER;GRAMMAR;NAMESPACE;OUT_DIR"
                        "SCANNER_OPTIONS;GRAMMAR_OPTIONS")
  set(target ${ARG_TARGET} ${ARG_UNPARSED_ARGUMENTS})
  if(NOT TARGET "${target}")
    message(FATAL_ERROR "cibolo_generate: '${target}' is not a target; call add_executable or add_library first")
  endif()
  if(NOT ARG_SCANNER AND NOT ARG_GRAMMAR)
    message(FATAL_ERROR "cibolo_generate: give a SCANNER file, a GRAMMAR file or both")
  endif()

  if(NOT ARG_OUT_DIR)
    set(ARG_OUT_DIR "${target}-generated")
  endif()
  get_filename_component(out_dir "${ARG_OUT_DIR}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  set(common --out-dir "${out_dir}")
  if(ARG_NAMESPACE)
    list(APPEND common --namespace "${ARG_NAMESPACE}")
  endif()
  if(ARG_MAIN AND ARG_GRAMMAR)
    list(APPEND ARG_GRAMMAR_OPTIONS --main)
  elseif(ARG_MAIN)
    list(APPEND ARG_SCANNER_OPTIONS --main)
  endif()

  if(ARG_SCANNER)
    _cibolo_run(${target} lexgen "${ARG_SCANNER}" "${out_dir}" "Scanner.hpp;Scanner.cpp" ${common} ${ARG_SCANNER_OPTIONS})
  endif()
  if(ARG_GRAMMAR)
    set(outputs TokenConstants.hpp SymbolConstants.hpp Parser.hpp Parser.cpp)
    # Only a grammar with %ast gives Ast.hpp, and the build must know of every file that is made.
    get_filename_component(grammar "${ARG_GRAMMAR}" ABSOLUTE)
    if(EXISTS "${grammar}")
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${grammar}")
      file(STRINGS "${grammar}" declares_ast REGEX "^([^/\"]*;)?[ \t]*%ast")
      if(declares_ast)
        list(APPEND outputs Ast.hpp)
      endif()
    endif()
    _cibolo_run(${target} parsegen "${grammar}" "${out_dir}" "${outputs}" ${common} ${ARG_GRAMMAR_OPTIONS})
  endif()
  # The source folder is for the headers that a grammar's own code includes.
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${out_dir}>" "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
  # Set as properties, so that the caller may use either signature of target_link_libraries.
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES Cibolo::cibolo)
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES Cibolo::cibolo)
endfunction()

# A generated file whose text stays the same keeps its time, so what includes it is not compiled again.
# Its time then cannot say when the tool last ran. A stamp file does.
function(_cibolo_run target tool input out_dir outputs)
  get_filename_component(input "${input}" ABSOLUTE)
  list(TRANSFORM outputs PREPEND "${out_dir}/")
  set(stamp "${out_dir}/${tool}.stamp")
  if(CMAKE_GENERATOR MATCHES "Makefiles")
    # make would not notice a missing byproduct. It does notice a missing input whose rule is empty.
    foreach(output IN LISTS outputs)
      add_custom_command(OUTPUT "${output}" COMMAND "" COMMENT "")
    endforeach()
    set(role DEPENDS)
  else()
    set(role BYPRODUCTS)
  endif()
  add_custom_command(
    OUTPUT "${stamp}"
    ${role} ${outputs}
    COMMAND Cibolo::${tool} "${input}" --keep-unchanged ${ARGN}
    COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
    DEPENDS "${input}" Cibolo::${tool}
    COMMENT "Running ${tool} on ${input}"
    VERBATIM)
  target_sources(${target} PRIVATE ${outputs} "${stamp}")
endfunction()
