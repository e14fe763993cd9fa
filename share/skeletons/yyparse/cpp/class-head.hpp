@# The start of a parser class, and what must come before it.
@include yyparse/cpp/portability.hpp

@include yyparse/common/debug-default.h

@if location_include
#include @{location_include}

@elif locations and not location_type
@include yyparse/cpp/location.hpp

@end
@{namespace_open}

class @{class} {
public:
@include yyparse/cpp/types.hpp
