# yylex from lexgen beside yylex from flex, both made from the same flex file.
include $(SOURCE)/tests/bench/frame/rules.mk

MODES := lexgen flex flex-CF
OBJECTS := $(foreach workload,$(WORKLOADS),$(MODES:%=$(workload).%.o))
suite: Suite.o $(OBJECTS)

generated = -P$(subst .,_,$(subst -,_,$(basename $@)))_ -o $@ $<
%.lexgen.inc: %.l $(LEXGEN)
	$(LEXGEN) $(generated)
%.flex.inc: %.l
	flex $(generated)
%.flex-CF.inc: %.l
	flex -CF $(generated)

$(OBJECTS): %.o: YylexEntrant.cpp %.inc
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -DWORKLOAD='"$(basename $*)"' -DMODE='"$(subst .,,$(suffix $*))"' \
	  -DGENERATED='"$*.inc"' -c $< -o $@
