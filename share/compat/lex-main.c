/* The main of libfl and libl: scans all of the input. */
int yylex(void);

int main(void) {
    while (yylex() != 0) continue;
    return 0;
}
