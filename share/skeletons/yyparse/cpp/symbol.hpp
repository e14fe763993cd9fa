    /// The kind of a symbol.
    struct by_kind {
        by_kind() YY_NOEXCEPT : kind_(symbol_kind::@{empty_symbol}) {}

        symbol_kind_type kind() const YY_NOEXCEPT { return kind_; }
        symbol_kind_type type_get() const YY_NOEXCEPT { return kind_; }

        symbol_kind_type kind_;
    };
    typedef by_kind by_type;

    /// A kind and what goes with it. Being a template, it asks that values can be copied only of those who copy it.
    template <typename YYBase>
    struct basic_symbol : YYBase {
        basic_symbol() : YYBase(), value()@{no_location} {}
        ~basic_symbol() { clear(); }

        basic_symbol(const basic_symbol& yyother) : YYBase(), value()@{no_location} { *this = yyother; }
        basic_symbol& operator=(const basic_symbol& yyother) {
            if (this == &yyother) return *this;
            clear();
@if variant
            switch (static_cast<int>(yyother.kind())) {
            @{variant_copies}
            default: break;
            }
@else
            value = yyother.value;
@end
@if locations
            location = yyother.location;
@end
            this->kind_ = yyother.kind();
            return *this;
        }

#if YY_HAS_MOVES
        basic_symbol(basic_symbol&& yyother) noexcept : YYBase(), value()@{no_location} { move(yyother); }
        basic_symbol& operator=(basic_symbol&& yyother) noexcept {
            if (this != &yyother) move(yyother);
            return *this;
        }
#endif

        /// Takes the other's place, and leaves it empty.
        void move(basic_symbol& yyother) {
            clear();
@if variant
            value.yytake(yyother.value);
@else
            value = YY_MOVE(yyother.value);
@end
@if locations
            location = YY_MOVE(yyother.location);
@end
            this->kind_ = yyother.kind();
            yyother.kind_ = symbol_kind::@{empty_symbol};
        }

        void clear() YY_NOEXCEPT {
@if variant and destructors
            basic_symbol& yysym = *this;
            YY_USE(yysym);
            switch (static_cast<int>(this->kind())) {
            @{destructors}
            default: break;
            }
@end
@if variant
            value.yyclear();
@end
            this->kind_ = symbol_kind::@{empty_symbol};
        }

        bool empty() const YY_NOEXCEPT { return this->kind() == symbol_kind::@{empty_symbol}; }
        @{name_type} name() const { return @{class}::symbol_name(this->kind()); }

        value_type value;
@if locations
        location_type location;
@end
    };

    struct symbol_type : basic_symbol<by_kind> {
        symbol_type() {}
@if variant

        /// From what yylex would return, and a value if the token has one.
        symbol_type(int yycode@{location_formal}) { yyset_(yytranslate_(yycode)@{location_argument}); }
        @{symbol_constructors}

        void yyset_(symbol_kind_type yykind@{location_formal}) {
            kind_ = yykind;
@if locations
            location = YY_MOVE(yyloc);
@end
        }
@end
    };
