/* Greets the world,
   and says where to read more. */
#include <stdio.h>

int main(void) {
    unsigned count = 1; // of greetings

    putchar('"'); /* a quote that opens no string */
    printf("see http://example.org/*/ for \"/* %u */\"\n", count);
    return 0;
}
