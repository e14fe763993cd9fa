    /// Holds a value of any one of the symbols' types, or none.
    class value_type {
    public:
        value_type() YY_NOEXCEPT : yyrelocate_(YY_NULLPTR), yystorage_() { yyforget_(); }
        ~value_type() { yyclear(); }

        template <typename YYT>
        value_type(YYT yyvalue) : yyrelocate_(YY_NULLPTR), yystorage_() {
            emplace<YYT>(YY_MOVE(yyvalue));
        }

# if YY_HAS_MOVES
        template <typename YYT, typename... YYArguments>
        YYT& emplace(YYArguments&&... yyarguments) {
            yyclear();
            return yyadopt_(new (yyplace_()) YYT(std::forward<YYArguments>(yyarguments)...));
        }
# else
        template <typename YYT>
        YYT& emplace() {
            yyclear();
            return yyadopt_(new (yyplace_()) YYT());
        }
        template <typename YYT>
        YYT& emplace(const YYT& yyvalue) {
            yyclear();
            return yyadopt_(new (yyplace_()) YYT(yyvalue));
        }
# endif
        template <typename YYT>
        YYT& build() { return emplace<YYT>(); }
        template <typename YYT>
        YYT& build(const YYT& yyvalue) { return emplace<YYT>(yyvalue); }

        template <typename YYT>
        const YYT& as() const YY_NOEXCEPT {
@if asserts
            assert(yytype_ && *yytype_ == typeid(YYT));
@end
            return *static_cast<const YYT*>(static_cast<const void*>(&yystorage_));
        }
        template <typename YYT>
        YYT& as() YY_NOEXCEPT { return const_cast<YYT&>(static_cast<const value_type*>(this)->as<YYT>()); }

        template <typename YYT>
        void copy(const value_type& yyother) { emplace<YYT>(yyother.as<YYT>()); }
        template <typename YYT>
        void move(value_type& yyother) { yytake(yyother); }
        template <typename YYT>
        void swap(value_type& yyother) { std::swap(as<YYT>(), yyother.as<YYT>()); }
        template <typename YYT>
        void destroy() { yyclear(); }

        void yyclear() {
            if (yyrelocate_) yyrelocate_(yyplace_(), YY_NULLPTR);
            yyforget_();
        }

        /// Moves the other's value here, whatever its type, and leaves the other empty.
        void yytake(value_type& yyother) {
            yyclear();
            if (yyother.yyrelocate_)
                yyother.yyrelocate_(yyother.yyplace_(), yyplace_());
            else
                yystorage_ = yyother.yystorage_;
            yyrelocate_ = yyother.yyrelocate_;
@if asserts
            yytype_ = yyother.yytype_;
@end
            yyother.yyforget_();
        }

    private:
        value_type(const value_type&);
        value_type& operator=(const value_type&);

        /// Moves a value, unless there is nowhere to move it to, and destroys the old one.
        template <typename YYT>
        static void yyrelocate_as_(void* yyfrom, void* yyto) {
            YYT* const yyold = static_cast<YYT*>(yyfrom);
            if (yyto) new (yyto) YYT(YY_MOVE(*yyold));
            yyold->~YYT();
        }

        template <typename YYT>
        YYT& yyadopt_(YYT* yyvalue) {
@if asserts
            assert(sizeof(YYT) <= sizeof yystorage_);
            yytype_ = &typeid(YYT);
@end
# if YY_HAS_MOVES
            if (std::is_trivially_copyable<YYT>::value) return *yyvalue;
# endif
            yyrelocate_ = &yyrelocate_as_<YYT>;
            return *yyvalue;
        }

        void* yyplace_() { return &yystorage_; }

        void yyforget_() {
            yyrelocate_ = YY_NULLPTR;
@if asserts
            yytype_ = YY_NULLPTR;
@end
        }

        template <typename YYT>
        struct yyroom_for_ {
# if YY_HAS_MOVES
            alignas(YYT)
# endif
            unsigned char yybytes[sizeof(YYT)];
        };

        /// Null where the bytes can simply be copied.
        void (*yyrelocate_)(void*, void*);
@if asserts
        const std::type_info* yytype_;
@end
        union {
            unsigned char yybytes[sizeof(long double)];
            long double yyalignment;
            @{variant_rooms}
        } yystorage_;
    };
