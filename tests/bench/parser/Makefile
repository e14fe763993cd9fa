# The C++ scanner and parser together, beside flex -CF with bison and with lemon.
include $(SOURCE)/tests/bench/frame/rules.mk

GRAMMARS := json layered precedence
suite: Suite.o $(foreach name,$(GRAMMARS),$(name).cibolo.o $(name)/Scanner.o $(name)/Parser.o $(name).bison.o $(name).lemon.o)
suite: $(foreach name,$(GRAMMARS),$(addprefix $(name)_tree,.entrant.o /Parser.o .malloc.o .arena.o))
suite: AstEntrant.o ast/Parser.o AstPeer.o
suite: | parse-file json-files large/Parser.cpp large/Scanner.cpp large.bison.inc large.lemon.inc large.flex.inc
Suite.o: json/Scanner.cpp json/Parser.cpp

json.tokens.txt: json.tokens
	cp $< $@
layered.tokens.txt precedence.tokens.txt: expressions.tokens
	cp $< $@
json-files:
	find /usr/share /usr/lib -name '*.json' -type f 2>/dev/null | LC_ALL=C sort >$@

# A grammar of 200 rules, for the time that it takes to compile: the layered one, with 58 more kinds of statement.
large.tokens.txt: expressions.tokens
	{ for n in $$(seq 58); do echo "token WORD$$n \"word$$n\""; done; cat $<; } >$@
large.grammar: layered.grammar
	{ cat $<; for n in $$(seq 58); do \
	    echo "statements : statements WORD$$n clause$$n SEMICOLON => mix(\$$1, \$$3) + $$n"; \
	    echo "clause$$n : NAME ASSIGN expr => mix(\$$1, \$$3) * $$n"; \
	    echo "clause$$n : clause$$n COMMA OPEN arguments CLOSE => mix(\$$1, \$$4) - $$n"; done; } >$@

GRAMMAR = awk -v notation=$(subst .,,$(suffix $@)) -f $(HERE)/translate-grammar.awk $(wordlist 1,2,$^) >$@
%.bnf: %.tokens.txt %.grammar translate-grammar.awk
	$(GRAMMAR)
%.y: %.tokens.txt %.grammar translate-grammar.awk
	$(GRAMMAR)
%.lemon: %.tokens.txt %.grammar translate-grammar.awk
	$(GRAMMAR)
%_tree.bnf: %.tokens.txt %.grammar translate-grammar.awk
	$(subst awk -v,awk -v tree=1 -v,$(GRAMMAR))
%_tree.y: %.tokens.txt %.grammar translate-grammar.awk
	$(subst awk -v,awk -v tree=1 -v,$(GRAMMAR))
$(GRAMMARS:=.cim) large.cim: %.cim: %.tokens.txt
	$(TRANSLATE)
$(GRAMMARS:=.l) large.l: %.l: %.tokens.txt
	$(TRANSLATE)

%/Scanner.cpp: %.cim $(LEXGEN)
	$(LEXGEN) $< --out-dir $* --namespace bench_$*
%/Parser.cpp: %.bnf $(PARSEGEN)
	$(PARSEGEN) $< --algorithm lalr --out-dir $* --namespace bench_$*
%.flex.inc: %.l
	flex -CF -o $@ $<
%.bison.inc: %.y
	bison -o $@ $<
%.lemon.inc: %.lemon
	lemon -q $< && mv $*.c $@

%.cibolo.o: CiboloEntrant.cpp %/Scanner.cpp %/Parser.cpp $(RUNTIME_HEADERS)
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -I$* -DNAMESPACE=bench_$* -DENTRY=$*_cibolo -c $< -o $@

# Every peer defines the same global names, so all but its entry are made local.
peer = $(CXX) $(CPPFLAGS) $(CXXFLAGS) -DNDEBUG -DSCANNER='"$*.flex.inc"' -DPARSER='"$(2).inc"' -DENTRY=$*_$(1) $(3) \
         -c $< -o $@ && objcopy --wildcard --localize-symbol='*yy*' --localize-symbol='_Z*Parse*' $@
%.bison.o: PeerEntrant.cpp %.flex.inc %.bison.inc
	$(call peer,bison,$*.bison)
%.lemon.o: PeerEntrant.cpp %.flex.inc %.lemon.inc
	$(call peer,lemon,$*.lemon,-DLEMON)

%_tree.entrant.o: TreeEntrant.cpp Trees.hpp %/Scanner.cpp %_tree/Parser.cpp $(RUNTIME_HEADERS)
	$(CXX) $(CPPFLAGS) $(CXXFLAGS) -I$*_tree -I$* -DSCANNER=bench_$*::Scanner -DPARSER=bench_$*_tree::Parser \
	  -DENTRY=$*_tree -c $< -o $@
%_tree.malloc.o: TreePeer.cpp Trees.hpp %.flex.inc %_tree.bison.inc
	$(call peer,malloc,$*_tree.bison)
%_tree.arena.o: TreePeer.cpp Trees.hpp %.flex.inc %_tree.bison.inc
	$(call peer,arena,$*_tree.bison,-DARENA)

AstEntrant.o: Trees.hpp ast/Parser.cpp precedence/Scanner.cpp
AstPeer.o: AstPeer.cpp Trees.hpp precedence.flex.inc ast.bison.inc
	$(call peer,bison,ast.bison)

ParseFile.o: layered/Scanner.cpp layered/Parser.cpp
parse-file: ParseFile.o layered/Scanner.o layered/Parser.o $(RUNTIME)
	$(CXX) $^ -o $@
