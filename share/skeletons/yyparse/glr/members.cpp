
@{namespace_open}

@{class}::@{class}(@{constructor_formals}) : yycdebug_(&std::cerr)@{initialisers} {}

@{class}::~@{class}() {}

int @{class}::parse() {
    return ::yyparse(*this@{member_arguments});
}

int @{class}::operator()() {
    return parse();
}

#if @{API}DEBUG
int @{class}::debug_level() const {
    return yydebug;
}

void @{class}::set_debug_level(int yylevel) {
    yydebug = yylevel;
}
#else
int @{class}::debug_level() const {
    return 0;
}

void @{class}::set_debug_level(int) {}
#endif

@{namespace_close}
