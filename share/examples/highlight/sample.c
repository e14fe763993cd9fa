#include <stdio.h>

/* Prints "<b>" tags while i < 3 && all is well. */
int main(void) {
    for (int i = 0; i < 3; ++i) printf("<b>\"%d\"</b> &\\", i); // </pre><script>
    return '<' > '\'';
}
