# yyparse on stored tokens: the same yacc files through parsegen and through bison.
include $(SOURCE)/tests/bench/frame/rules.mk

GRAMMARS := json calculator statements
suite: Suite.o TokenStreams.o $(GRAMMARS:=_cibolo.o) $(GRAMMARS:=_glr.o) $(GRAMMARS:=_bison.o)

%_cibolo.c: %.y StoredTokens.h $(PARSEGEN)
	$(PARSEGEN) -p $*_cibolo_ -o $@ $<
%_glr.c: %.y StoredTokens.h $(PARSEGEN)
	$(PARSEGEN) -S glr.c -p $*_glr_ -o $@ $<
%_bison.c: %.y StoredTokens.h
	bison -p $*_bison_ -o $@ $<
