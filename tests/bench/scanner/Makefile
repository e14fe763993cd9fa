# The C++ scanner beside flex and re2c. Each scanner is an object of its own, which enters itself in the suite's list.
include $(SOURCE)/tests/bench/frame/rules.mk

WORKLOADS += modes
MODES := cibolo flex flex-Cf flex-CF re2c re2c-b re2c-g
suite: Suite.o $(foreach workload,$(WORKLOADS),$(MODES:%=$(workload).%.o) $(workload)/Scanner.o)
Suite.o: Entrant.hpp

workload = $(basename $*)
mode = $(subst .,,$(suffix $*))
enter = $(CXX) $(CPPFLAGS) $(CXXFLAGS) -DWORKLOAD='"$(workload)"' -DMODE='"$(mode)"' -c $< -o $@

%/Scanner.cpp: %.cim $(LEXGEN)
	$(LEXGEN) $< --out-dir $* --namespace workload_$*

%.cibolo.o: CiboloEntrant.cpp Entrant.hpp %/Scanner.cpp $(RUNTIME_HEADERS)
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -DWORKLOAD='"$*"' -DNAMESPACE=workload_$* -I$* -c $< -o $@

define peers
$(1).flex.inc $(1).flex-Cf.inc $(1).flex-CF.inc: $(1).flex%inc: $(1).l
	flex $$(basename $$*) -P$$(subst -,_,$(1)$$(basename $$*))_ -o $$@ $$<
$(1).re2c.inc $(1).re2c-b.inc $(1).re2c-g.inc: $(1).re2c%inc: $(1).re
	re2c $$(basename $$*) -o $$@ $$<
endef
$(foreach workload,$(WORKLOADS),$(eval $(call peers,$(workload))))

objects = $(foreach workload,$(WORKLOADS),$(patsubst %,$(workload).%.o,$(filter $(1)%,$(MODES))))
$(call objects,flex): %.o: FlexEntrant.cpp Entrant.hpp %.inc
	$(enter) -DGENERATED='"$*.inc"'
$(call objects,re2c): %.o: Re2cEntrant.cpp Entrant.hpp %.inc
	$(enter) -DGENERATED='"$*.inc"'

suite: | scan-file
ScanFile.o: c/Scanner.cpp
scan-file: ScanFile.o c/Scanner.o $(RUNTIME)
	$(CXX) $^ -o $@
