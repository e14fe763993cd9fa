cibolo_folder(. USES cibolo_parsegen_emit_yyparse_tables)
