@# Small macros that both languages use, and that users' code often does too.
@if cpp or glr_class
#ifndef YY_CPLUSPLUS
# ifdef _MSVC_LANG
#  define YY_CPLUSPLUS _MSVC_LANG
# else
#  define YY_CPLUSPLUS __cplusplus
# endif
#endif

@end
#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(Type, Value) static_cast<Type>(Value)
# else
#  define YY_CAST(Type, Value) ((Type) (Value))
# endif
#endif

#ifndef YY_NULLPTR
# if defined __cplusplus && __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
# elif defined __cplusplus
#  define YY_NULLPTR 0
# else
#  define YY_NULLPTR ((void *) 0)
# endif
#endif

#ifndef YY_ATTRIBUTE_UNUSED
# ifdef __GNUC__
#  define YY_ATTRIBUTE_UNUSED __attribute__((__unused__))
# else
#  define YY_ATTRIBUTE_UNUSED
# endif
#endif

#ifndef YY_USE
# define YY_USE(Expression) ((void) (Expression))
#endif
