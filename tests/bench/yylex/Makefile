# yylex from lexgen beside yylex from flex, both made from the same flex file.
include $(SOURCE)/tests/bench/frame/rules.mk

MODES := lexgen flex flex-CF
OBJECTS := $(foreach workload,$(WORKLOADS),$(MODES:%=$(workload).%.o))
PROGRAMS := conditions runs input less echo lines reject dialects
# flex -CF refuses REJECT.
PROGRAM_OBJECTS := $(filter-out reject.flex-CF.o,$(foreach program,$(PROGRAMS),$(MODES:%=$(program).%.o)))
suite: Suite.o $(OBJECTS) $(PROGRAM_OBJECTS)

vpath %.l $(HERE)/programs
dialects.l: programs/dialects.awk
	awk -f $< >$@

generated = -P$(subst .,_,$(subst -,_,$(basename $@)))_ -o $@ $<
%.lexgen.inc: %.l $(LEXGEN)
	$(LEXGEN) $(generated)
%.flex.inc: %.l
	flex $(generated)
%.flex-CF.inc: %.l
	flex -8 -CF $(generated)

compile = $(CXX) $(CPPFLAGS) $(CXXFLAGS) -DWORKLOAD='"$(basename $*)"' -DMODE='"$(subst .,,$(suffix $*))"' \
  -DGENERATED='"$*.inc"' -c $< -o $@
$(OBJECTS): %.o: YylexEntrant.cpp %.inc
	$(compile)
$(PROGRAM_OBJECTS): %.o: ProgramEntrant.cpp %.inc
	$(compile)
