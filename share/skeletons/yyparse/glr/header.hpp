// The interface of the parser that parsegen (Cibolo) made from @{source}. Change that file rather than this one.

@include yyparse/glr/class.hpp
