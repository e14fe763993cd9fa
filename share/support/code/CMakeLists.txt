cibolo_folder(. USES cibolo_support_text)
cibolo_embed(cibolo_support_code skeleton "${PROJECT_SOURCE_DIR}/share/skeletons")
cibolo_embed(cibolo_support_code web "${PROJECT_SOURCE_DIR}/share/web")
cibolo_embed(cibolo_support_code runtime "${PROJECT_SOURCE_DIR}/runtime")
