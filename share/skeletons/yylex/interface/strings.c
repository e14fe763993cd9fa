/* ---- Scanning text that is in memory ---- */

@if has_yy_scan_buffer
/* Scans in place. The last two of the bytes must be NUL, and are not scanned. */
YY_BUFFER_STATE yy_scan_buffer(char *yy_base, yy_size_t yy_size@{last_param}) {
    YY_BUFFER_STATE yy_b;
    if (yy_size < 2 || yy_base[yy_size - 2] != '\0' || yy_base[yy_size - 1] != '\0') return NULL;
    yy_b = yy_buffer_over(yy_base, yy_size - 2@{last_arg});
    yy_b->yy_end = yy_base + yy_b->yy_buf_size;
    yy_b->yy_n_chars = (int) yy_b->yy_buf_size;
@if lanes
    /* In a longer text, yy_match must first scan a block. */
    if (yy_size < 8 * YY_LANE_LENGTH + 2 && yy_size <= (size_t) (YY_BUF_MAX)) yy_b->yy_limit = yy_b->yy_end;
@else
    if (yy_size <= (size_t) (YY_BUF_MAX)) yy_b->yy_limit = yy_b->yy_end;
@end
    yy_switch_to_buffer(yy_b@{last_arg});
    return yy_b;
}

@end
@if has_yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length@{last_param}) {
    const size_t yy_size = yy_length > 0 ? (size_t) yy_length : 0;
    char *yy_copy = (char *) yy_resize(NULL, yy_size + 2@{last_arg});
    YY_BUFFER_STATE yy_b;
    if (yy_size > 0) memcpy(yy_copy, yy_bytes, yy_size);
    yy_copy[yy_size] = yy_copy[yy_size + 1] = '\0';
    yy_b = yy_scan_buffer(yy_copy, yy_size + 2@{last_arg});
    yy_b->yy_is_our_buffer = 1;
    return yy_b;
}

@end
@if has_yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char *yy_string@{last_param}) {
    @{enter}
    const size_t yy_length = strlen(yy_string);
    if (yy_length > 0x7FFFFFFF) YY_FAIL("string too long for yy_scan_string(); use yy_scan_buffer()");
    return yy_scan_bytes(yy_string, (int) yy_length@{last_arg});
}

@end
