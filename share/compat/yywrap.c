/* The yywrap of libfl and libl: there is no further input. */
int yywrap(void) {
    return 1;
}
