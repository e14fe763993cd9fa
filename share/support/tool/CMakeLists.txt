cibolo_folder(. USES cibolo_support_code cibolo_support_diagnostics Boost::program_options)
target_compile_definitions(cibolo_support_tool PRIVATE CIBOLO_VERSION="${PROJECT_VERSION}")
