@{namespace_open}

/// A point in the input. Lines and columns count from 1.
class position {
public:
    typedef @{filename_type} filename_type;
    typedef int counter_type;

    explicit position(filename_type* yyin_file = YY_NULLPTR, counter_type yyat_line = 1, counter_type yyat_column = 1)
        : filename(yyin_file), line(yyat_line), column(yyat_column) {}

    void initialize(filename_type* yyin_file = YY_NULLPTR, counter_type yyat_line = 1, counter_type yyat_column = 1) {
        *this = position(yyin_file, yyat_line, yyat_column);
    }

    /// Moves to the start of a later line.
    void lines(counter_type yycount = 1) {
        if (yycount == 0) return;
        line = line + yycount < 1 ? 1 : line + yycount;
        column = 1;
    }

    void columns(counter_type yycount = 1) { column = column + yycount < 1 ? 1 : column + yycount; }

    filename_type* filename;
    counter_type line;
    counter_type column;
};

inline position& operator+=(position& yyat, position::counter_type yywidth) {
    yyat.columns(yywidth);
    return yyat;
}
inline position& operator-=(position& yyat, position::counter_type yywidth) { return yyat += -yywidth; }
inline position operator+(position yyat, position::counter_type yywidth) { return yyat += yywidth; }
inline position operator-(position yyat, position::counter_type yywidth) { return yyat -= yywidth; }

template <typename YYChar>
std::basic_ostream<YYChar>& operator<<(std::basic_ostream<YYChar>& yyo, const position& yyat) {
    if (yyat.filename) yyo << *yyat.filename << ':';
    return yyo << yyat.line << '.' << yyat.column;
}

/// The input from `begin` up to, and without, `end`.
class location {
public:
    typedef position::filename_type filename_type;
    typedef position::counter_type counter_type;

    location(const position& yybegin, const position& yyend) : begin(yybegin), end(yyend) {}
    explicit location(const position& yyat = position()) : begin(yyat), end(yyat) {}
    explicit location(filename_type* yyin_file, counter_type yyat_line = 1, counter_type yyat_column = 1)
        : begin(yyin_file, yyat_line, yyat_column), end(yyin_file, yyat_line, yyat_column) {}

    void initialize(filename_type* yyin_file = YY_NULLPTR, counter_type yyat_line = 1, counter_type yyat_column = 1) {
        *this = location(yyin_file, yyat_line, yyat_column);
    }

    /// Starts the next location where this one ends.
    void step() { begin = end; }
    /// These two move the end.
    void columns(counter_type yycount = 1) { end.columns(yycount); }
    void lines(counter_type yycount = 1) { end.lines(yycount); }

    position begin;
    position end;
};

inline location& operator+=(location& yyspan, const location& yylast) {
    yyspan.end = yylast.end;
    return yyspan;
}
inline location& operator+=(location& yyspan, location::counter_type yywidth) {
    yyspan.columns(yywidth);
    return yyspan;
}
inline location& operator-=(location& yyspan, location::counter_type yywidth) { return yyspan += -yywidth; }
inline location operator+(location yyspan, const location& yylast) { return yyspan += yylast; }
inline location operator+(location yyspan, location::counter_type yywidth) { return yyspan += yywidth; }
inline location operator-(location yyspan, location::counter_type yywidth) { return yyspan -= yywidth; }

@if compares_locations
/// Two names of one file are the same, wherever they are kept.
inline bool operator==(const position& yya, const position& yyb) {
    if (yya.line != yyb.line || yya.column != yyb.column) return false;
    return yya.filename == yyb.filename || (yya.filename && yyb.filename && *yya.filename == *yyb.filename);
}
inline bool operator!=(const position& yya, const position& yyb) { return !(yya == yyb); }
inline bool operator==(const location& yya, const location& yyb) { return yya.begin == yyb.begin && yya.end == yyb.end; }
inline bool operator!=(const location& yya, const location& yyb) { return !(yya == yyb); }

@end
/// As 1.5, 1.5-9 or 1.5-2.3, after the file's name if there is one.
template <typename YYChar>
std::basic_ostream<YYChar>& operator<<(std::basic_ostream<YYChar>& yyo, const location& yyspan) {
    const position& yyfirst = yyspan.begin;
    const position yylast(yyspan.end.filename, yyspan.end.line, yyspan.end.column > 0 ? yyspan.end.column - 1 : 0);
    yyo << yyfirst;
    if (yylast.filename && (!yyfirst.filename || *yyfirst.filename != *yylast.filename)) return yyo << '-' << yylast;
    if (yyfirst.line < yylast.line) return yyo << '-' << yylast.line << '.' << yylast.column;
    if (yyfirst.column < yylast.column) return yyo << '-' << yylast.column;
    return yyo;
}

@{namespace_close}
