/* Eight states are compared at once, with SSE2 or NEON. YY_BITS gives a bit for each of the answers. */
#if defined __SSE2__ && !defined YY_NO_VECTORS
typedef short yy_shorts __attribute__((__vector_size__(16)));
typedef char yy_chars __attribute__((__vector_size__(16)));
#define YY_BITS(answers) __builtin_ia32_pmovmskb128((yy_chars) __builtin_ia32_packsswb128(answers, answers))
#elif defined __ARM_NEON && defined __LP64__ && (__GNUC__ >= 9 || defined __clang__) && !defined YY_NO_VECTORS
typedef short yy_shorts __attribute__((__vector_size__(16)));
typedef char yy_chars __attribute__((__vector_size__(8)));
/* Byte n keeps its bit n, and the product adds all the bytes up in the highest. */
#define YY_BITS(answers) \
    (((unsigned long) __builtin_convertvector(answers, yy_chars) & 0x8040201008040201UL) * 0x0101010101010101UL >> 56)
#else
typedef short yy_shorts;
#define YY_BITS(answer) (answer)
#endif

static void yy_find_marks(struct yy_block *yy_block) {
    size_t yy_eighth, yy_bit;
    yy_block->yy_states[0] = 0;
    memset(yy_block->yy_marks + YY_LANE_LENGTH, 0, sizeof(long));
    memset(yy_block->yy_ends + YY_LANE_LENGTH, 0, sizeof(long));
    for (yy_eighth = 0; yy_eighth < YY_LANE_LENGTH; ++yy_eighth) {
        unsigned yy_marks = 0, yy_ends = 0;
        for (yy_bit = 0; yy_bit < 8; yy_bit += sizeof(yy_shorts) / 2) {
            yy_shorts yy_from, yy_to;
            memcpy(&yy_from, yy_block->yy_states + 8 * yy_eighth + yy_bit, sizeof yy_from);
            memcpy(&yy_to, yy_block->yy_states + 8 * yy_eighth + yy_bit + 1, sizeof yy_to);
            yy_marks |= (unsigned) YY_BITS(yy_to >= YY_FIRST_MARKED) << yy_bit;
            yy_ends |= (unsigned) YY_BITS((yy_from < YY_FIRST_SILENT) | (yy_from >= YY_END_OF_SILENT) |
                                          (yy_to >= YY_FIRST_STOP)) << yy_bit;
        }
        yy_block->yy_marks[yy_eighth] = (unsigned char) yy_marks;
        yy_block->yy_ends[yy_eighth] = (unsigned char) (yy_marks & yy_ends);
    }
}
