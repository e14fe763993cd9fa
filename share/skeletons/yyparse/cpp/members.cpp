@{class}::@{class}(@{constructor_formals})
@if lac
    : yydebug_(0), yycdebug_(&std::cerr), yystates_(), yystack_(), yylac_established(0)@{initialisers} {
@else
    : yydebug_(0), yycdebug_(&std::cerr), yystates_(), yystack_()@{initialisers} {
@end
    @{use_parameters}
}

@{class}::~@{class}() {}
@if written_names

const char* const* const @{class}::yytname_ = @{own}::yytname;
@end

int @{class}::operator()() {
    return parse();
}

void @{class}::error(const syntax_error& yyexception) {
@if locations
    error(yyexception.location, yyexception.what());
@else
    error(yyexception.what());
@end
}

@{name_type} @{class}::symbol_name(symbol_kind_type yysymbol) {
    return @{own}::yysymbol_name(yysymbol);
}

@{class}::symbol_kind_type @{class}::yytranslate_(int yycode) {
    return @{own}::yyterminal_of(yycode);
}

@if not simple
int @{class}::context::expected_tokens(symbol_kind_type yyarg[], int yyargn) const {
@if lac
    std::ostream* const yytrace = yyparser_.yytrace_();
    if (!yyparser_.yylac_established && !yyla_.empty())
        YY_IF_TRACING(@{own}::yylac_check(&yyparser_.yystates_.back(), yyla_.kind(), yytrace));
    return @{own}::yylist_expected(&yyparser_.yystates_.back(), yyarg, yyargn, yytrace);
@else
    return @{own}::yylist_expected(&yyparser_.yystates_.back(), yyarg, yyargn);
@end
}

@end
#if @{API}DEBUG
void @{class}::yytrace_symbol_(const char* yytitle, const symbol_type& yysym) const {
    std::ostream& yyo = *yycdebug_;
    std::ostream& yyoutput = yyo;
    yyoutput << yytitle << ' ';
    if (yysym.empty()) {
        yyo << "empty symbol\n";
        return;
    }
    yyo << (yysym.kind() < YYNTOKENS ? "token " : "nterm ") << yysym.name() << " (";
@if locations
    yyo << yysym.location << ": ";
@end
@{code_pre_printer}
@if printers
    switch (static_cast<int>(yysym.kind())) {
    @{printers}
    default: break;
    }
@end
@{code_post_printer}
    yyo << ")\n";
}

void @{class}::yytrace_stack_() const {
    *yycdebug_ << "Stack now";
    for (std::size_t yyi = 0; yyi < yystates_.size(); ++yyi) *yycdebug_ << ' ' << yystates_[yyi];
    *yycdebug_ << '\n';
}

void @{class}::yytrace_rule_(int yyrule) const {
    *yycdebug_ << "Reducing stack by rule " << yyrule - 1 << " (line " << +@{own}::yyrline[yyrule] << "):\n";
    const int yylength = @{own}::yyr2[yyrule];
    for (int yyi = 1; yyi <= yylength; ++yyi) {
        *yycdebug_ << "   $" << yyi;
        yytrace_symbol_(" =", yystack_[yylength - yyi]);
    }
}
#endif

// Gets rid of a symbol that no action will see. With no title it is not traced.
@if variant
// A variant's %destructor runs later, when the symbol is cleared.
@end
void @{class}::yydestroy_(const char* yytitle, symbol_type& yysym) const {
    std::ostream* const yytrace = yytitle ? yytrace_() : YY_NULLPTR;
    YY_IF_TRACING(yytrace_symbol_(yytitle, yysym));
@if destructors and not variant
    switch (static_cast<int>(yysym.kind())) {
    @{destructors}
    default: break;
    }
@end
    YY_USE(yysym);
}

void @{class}::yypush_(int yystate, symbol_type& yysym) {
#if YY_HAS_MOVES
    yystack_.push_back(std::move(yysym));
#else
    // The vector would grow by copying, and each copy would meet its %destructor.
    if (yystates_.size() == yystack_.capacity()) {
        std::vector<symbol_type> yylarger;
        yylarger.reserve(2 * yystates_.size() + 1);
        yylarger.resize(yystates_.size());
        for (std::size_t yyi = 0; yyi < yylarger.size(); ++yyi) yylarger[yyi].move(yystack_.at(yyi));
        yystack_.swap(yylarger);
    }
    yystack_.push_back(symbol_type());
    yystack_.back().move(yysym);
#endif
    yystates_.push_back(yystate);
}

void @{class}::yypop_(int yycount) {
    for (; yycount > 0; --yycount) {
        yystack_.pop_back();
        yystates_.pop_back();
    }
}
