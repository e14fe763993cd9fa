// Turns line ends and indentation into tokens, as the runtime's Layout does.

class Layout {
    /** @param {ScanLayout} names */
    constructor(names) {
        this.names = names;
        /** The open blocks. A wrong column is excused once it has been reported. */
        this.blocks = [{column: 0, excused: 0}];
        this.brackets = 0;
        this.lineHasTokens = false;
        this.column = 0;
    }

    /**
     * @param {number[]} text of a skipped token
     * @returns {boolean}
     */
    endsLine(text) {
        const isWhite = /** @type {(code: number) => boolean} */ code =>
            code < invalidCharacter && /\p{White_Space}/u.test(String.fromCodePoint(code));
        if (!this.lineHasTokens || this.brackets > 0 || !text.includes(10) || !text.every(isWhite)) return false;
        this.lineHasTokens = false;
        return true;
    }

    /** @returns {string[]} the tokens that are due before one that is not skipped */
    beforeToken() {
        const {blocks, column} = this;
        if (this.lineHasTokens) return [];
        if (column > blocks[blocks.length - 1].column) {
            blocks.push({column, excused: column});
            return [this.names.indent];
        }
        const closed = blocks.splice(blocks.findIndex(block => block.column >= column) + 1);
        return closed.map(() => this.names.dedent);
    }

    /** @returns {string[]} the tokens that are due at the end of input */
    beforeEnd() {
        const dedents = this.blocks.slice(1).map(() => this.names.dedent);
        return this.lineHasTokens ? [this.names.newline, ...dedents] : dedents;
    }

    /** @param {number[]} text */
    advanceColumn(text) {
        const [tab, newline, formFeed] = [9, 10, 12];
        for (const code of text) {
            if (code === newline || code === formFeed)
                this.column = 0;
            else
                this.column += code === tab ? 8 - this.column % 8 : 1;
        }
    }

    /**
     * @param {ScanRule|null} rule
     * @param {number[]} text
     * @returns {boolean} false if the token begins a line at the column of no open block
     */
    take(rule, text) {
        if (rule && this.names.openers.includes(rule.token)) ++this.brackets;
        if (rule && this.names.closers.includes(rule.token) && this.brackets > 0) --this.brackets;
        if (this.lineHasTokens) return true;
        if (rule?.skip) {
            this.advanceColumn(text);
            return true;
        }
        this.lineHasTokens = true;
        const block = this.blocks[this.blocks.length - 1];
        if (this.column === block.column || this.column === block.excused) return true;
        block.excused = this.column;
        return false;
    }
}
