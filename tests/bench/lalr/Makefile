# Generating parsers for grammars of PostgreSQL's size, beside bison.
include $(SOURCE)/tests/bench/frame/rules.mk

suite: Suite.o | sql1.y sql10.y keywords1.y keywords10.y

sql%.y: sql-grammar.awk
	awk -v scale=$* -f $< >$@
keywords%.y: keywords-grammar.awk
	awk -v scale=$* -f $< >$@
