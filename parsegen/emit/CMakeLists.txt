cibolo_folder(. USES cibolo cibolo_parsegen_ll cibolo_parsegen_lr)
target_link_libraries(cibolo_parsegen_emit PRIVATE nlohmann_json::nlohmann_json)
# The JSON library is slow to compile, and should not be compiled again whenever a neighbour changes.
set_source_files_properties(Listing.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
cibolo_add_folders(*)
