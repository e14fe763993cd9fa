cibolo_folder(. USES cibolo_parsegen_tables)
target_link_libraries(cibolo_parsegen_run PRIVATE nlohmann_json::nlohmann_json)
# The JSON library is slow to compile, and should not be compiled again whenever a neighbour changes.
set_source_files_properties(Listing.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
