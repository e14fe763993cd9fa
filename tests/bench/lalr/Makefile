# Generating a parser for a grammar of PostgreSQL's size, beside bison.
include $(SOURCE)/tests/bench/frame/rules.mk

suite: Suite.o | sql1.y sql10.y

sql%.y: sql-grammar.awk
	awk -v scale=$* -f $< >$@
