cibolo_folder(. USES cibolo_support_tool nlohmann_json::nlohmann_json)
cibolo_embed(cibolo_support_view catalogue "${CMAKE_CURRENT_SOURCE_DIR}/catalogue")
# nlohmann/json and Boost.Graph are slow to compile, and should not be compiled again whenever a neighbour changes.
set_source_files_properties(Data.cpp Dot.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
