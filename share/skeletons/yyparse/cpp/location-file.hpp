// The locations of the parser that parsegen (Cibolo) made from @{source}.

#ifndef @{location_guard}
#define @{location_guard}

#include <iostream>
#include <string>

@include yyparse/common/macros.c

@include yyparse/cpp/location.hpp

#endif
