#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif
@if reentrant
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
@end

@if plain
@if array
extern char @{prefix}text[];
@else
extern char *@{prefix}text;
@end
extern int @{prefix}leng;
extern int @{prefix}lineno;
extern int @{prefix}_flex_debug;
extern FILE *@{prefix}in, *@{prefix}out;

@end
@if not cpp
void @{prefix}restart(FILE *yy_file@{last_param});
YY_BUFFER_STATE @{prefix}_create_buffer(FILE *yy_file, int yy_size@{last_param});
void @{prefix}_delete_buffer(YY_BUFFER_STATE yy_b@{last_param});
void @{prefix}_flush_buffer(YY_BUFFER_STATE yy_b@{last_param});
void @{prefix}_switch_to_buffer(YY_BUFFER_STATE yy_b@{last_param});
void @{prefix}push_buffer_state(YY_BUFFER_STATE yy_b@{last_param});
void @{prefix}pop_buffer_state(@{param});
YY_BUFFER_STATE @{prefix}_scan_buffer(char *yy_base, yy_size_t yy_size@{last_param});
YY_BUFFER_STATE @{prefix}_scan_bytes(const char *yy_bytes, int yy_length@{last_param});
YY_BUFFER_STATE @{prefix}_scan_string(const char *yy_string@{last_param});
@end
void *@{prefix}alloc(yy_size_t yy_size@{last_param});
void *@{prefix}realloc(void *yy_memory, yy_size_t yy_size@{last_param});
void @{prefix}free(void *yy_memory@{last_param});

