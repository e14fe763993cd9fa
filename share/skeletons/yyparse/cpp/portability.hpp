@include yyparse/common/macros.c

#if YY_CPLUSPLUS >= 201103L
# include <type_traits>
# include <utility>
# define YY_HAS_MOVES 1
# define YY_MOVE std::move
# define YY_NOEXCEPT noexcept
#else
# define YY_HAS_MOVES 0
# define YY_MOVE
# define YY_NOEXCEPT
#endif
