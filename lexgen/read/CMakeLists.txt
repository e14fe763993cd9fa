cibolo_folder(. USES cibolo_lexgen_automaton cibolo_support_tool)
