# Repair of damaged programs in the example language, Imp.
include $(SOURCE)/tests/bench/frame/rules.mk

IMP := $(SOURCE)/share/examples/imp
CPPFLAGS += -DPROGRAMS='"$(IMP)/programs/"'

suite: Suite.o Scanner.o Parser.o
Suite.o: Scanner.cpp Parser.cpp

Scanner.cpp: $(IMP)/imp.cim $(LEXGEN)
	$(LEXGEN) $<
Parser.cpp: $(IMP)/imp.bnf $(PARSEGEN)
	$(PARSEGEN) $<
