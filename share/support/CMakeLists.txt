cibolo_folder(. USES fmt::fmt Boost::headers Boost::program_options PkgConfig::Utf8proc Threads::Threads cibolo)
target_compile_definitions(cibolo_support PRIVATE CIBOLO_VERSION="${PROJECT_VERSION}")
cibolo_embed(cibolo_support skeleton "${PROJECT_SOURCE_DIR}/share/skeletons")
cibolo_embed(cibolo_support web "${PROJECT_SOURCE_DIR}/share/web")
cibolo_embed(cibolo_support runtime "${PROJECT_SOURCE_DIR}/runtime")
# Boost.Graph is slow to compile, and should not be compiled again whenever a neighbour changes.
set_source_files_properties(Digraph.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
cibolo_add_folders(*)
