# What every suite's Makefile includes. make runs in the suite's folder below $(BUILD)/bench, and finds sources in $(HERE).
HERE := $(patsubst %/,%,$(dir $(firstword $(MAKEFILE_LIST))))
BENCH := $(SOURCE)/tests/bench
LEXGEN := $(BUILD)/bin/lexgen
PARSEGEN := $(BUILD)/bin/parsegen
RUNTIME := $(BUILD)/lib/libcibolo.a
RUNTIME_HEADERS := $(wildcard $(SOURCE)/runtime/include/cibolo/*.hpp $(SOURCE)/runtime/include/cibolo/detail/*.hpp)
WORKLOADS := c json prose sql utf8 backup

# Everyone gets -O2 and no -march.
CFLAGS := -O2
CXXFLAGS := -O2 -std=c++17
CPPFLAGS := -I. -I$(HERE) -I$(BENCH) -I$(SOURCE)/runtime/include
VPATH := $(HERE)

.SECONDARY:
.DELETE_ON_ERROR:
.SUFFIXES:

# A suite adds its own objects: `suite: Suite.o other.o`.
suite: ../Bench.o $(RUNTIME)
	$(CXX) $(filter %.o,$^) $(RUNTIME) -lbenchmark -lpthread -o $@

../Bench.o: $(BENCH)/frame/Bench.cpp $(BENCH)/frame/Bench.hpp
	$(CXX) $(CPPFLAGS) -std=c++17 -c $< -o $@

%.o: %.cpp $(RUNTIME_HEADERS) $(BENCH)/frame/Bench.hpp
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -c $< -o $@

%.o: %.c
	$(CC) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

# A workload's rules in each tool's notation: c.cim, c.l, c.re.
TRANSLATE = awk -v notation=$(subst .,,$(suffix $@)) -f $(BENCH)/frame/translate-rules.awk $< >$@
%.cim: $(BENCH)/workloads/%.rules $(BENCH)/frame/translate-rules.awk
	$(TRANSLATE)
%.l: $(BENCH)/workloads/%.rules $(BENCH)/frame/translate-rules.awk
	$(TRANSLATE)
%.re: $(BENCH)/workloads/%.rules $(BENCH)/frame/translate-rules.awk
	$(TRANSLATE)
