# --filter beside GNU sed. NAME.cim and NAME.sed make the same changes.
include $(SOURCE)/tests/bench/frame/rules.mk

FILTERS := $(basename $(notdir $(wildcard $(HERE)/*.cim)))
suite: Suite.o | $(FILTERS:=.filter)

%/Scanner.cpp: $(HERE)/%.cim $(LEXGEN)
	$(LEXGEN) $< --main --filter --out-dir $*
%.filter: %/Scanner.o $(RUNTIME)
	$(CXX) $^ -o $@
