/* One run of generated code: what it reads, what steers its actions, and a digest of all that it has seen. */
#pragma once

#include <stddef.h>
#include <stdint.h>

struct trial {
    char* text; /* followed by two NULs */
    size_t length;
    const unsigned char* script;
    size_t script_length;
    size_t step;
    uint64_t digest;
};

static inline void observe(struct trial* trial, long number) {
    trial->digest = (trial->digest ^ (uint64_t)number) * 0x100000001B3U;
}

static inline void observe_text(struct trial* trial, const char* text, size_t length) {
    observe(trial, (long)length);
    for (size_t index = 0; index < length; ++index) observe(trial, text[index]);
}

/* The next byte of the script, which is gone through a bounded number of times. Then 0, which does nothing. */
static inline unsigned next_choice(struct trial* trial) {
    const size_t most_steps = 4000;
    if (trial->script_length == 0 || trial->step >= most_steps) return 0;
    return trial->script[trial->step++ % trial->script_length];
}
