#include "parsegen/read/Returns.hpp"

#include <gtest/gtest.h>

namespace cibolo::parsegen {
namespace {

TEST(Returns, AWayToTheEndIsFound) {
    for (const char* code : {"", "f(a);", "// return a;\n", "puts(\"return\");", "if (a) return b;",
                             "if (a) return b; else if (c) return d;", "if (a) { f(); } else { return b; }",
                             "for (auto x : xs) if (x) return x;", "while (a) { return b; }",
                             "auto f = [&] { return a; }; f();", "try { return f(); } catch (...) { g(); }",
                             "switch (a) { case 1: f(); }", "do { f(); } while (a);", "assert(a);", "Node{a, b};"})
        EXPECT_TRUE(canFallOffEnd(code, Calls::Return)) << code;
}

TEST(Returns, NothingIsSaidOfCodeThatReturnsOrMay) {
    for (const char* code :
         {"return a;", "f(); return {a, b};", "throw a;", "if (a) return b; return c;",
          "if (a) return b; else throw c;",
          "if constexpr (a) { return b; } else if (c) { return d; } else { return e; }", "{ return a; };",
          "switch (a) { case A: return b; case B: return c; }", "for (;;) if (f()) return a;", "while (true) f();",
          "try { return f(); } catch (int) { throw; } catch (...) { return a; }", "std::abort();", "FAIL(a);",
          "if (a) return b; assert(false && \"no\");", "if (a) [[likely]] return b; else return c;",
          "if (a) [[unlikely]] { throw b; } return c;", "do { return a; } while (0);", "\n#if A\nreturn a;\n#endif\n",
          "struct A { int a; }; return A{};"})
        EXPECT_FALSE(canFallOffEnd(code, Calls::Return)) << code;
    EXPECT_FALSE(canFallOffEnd("fail(a);", Calls::MayNotReturn));
    EXPECT_FALSE(canFallOffEnd(std::string(100'000, '{'), Calls::Return));
}

} // namespace
} // namespace cibolo::parsegen
