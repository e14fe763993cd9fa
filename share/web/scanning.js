// Runs a scanner's automaton by the longest match, keeping every move.

/** The automata read a byte that is not UTF-8 as this character. In an input, the byte's value is added to it. */
const invalidCharacter = 0x110000;

/**
 * @typedef {object} ScannedToken
 * @property {number} begin
 * @property {number} end
 * @property {ScanRule|null} rule none for a character that starts no token
 */

/**
 * @typedef {object} ScannedError
 * @property {number} at
 * @property {string} message
 */

/**
 * @typedef {object} ModeStack
 * @property {number} mode
 * @property {ModeStack|null} below
 * @property {number} entry where the token that pushed it begins
 */

/**
 * @typedef {object} ScanStep What the scanner does, and where it stands before doing so.
 * @property {'read'|'token'|'insert'|'error'|'end'} kind an inserted token has no text
 * @property {number} state
 * @property {number} target of a read
 * @property {number} begin of the token
 * @property {number} matched the end of the longest match so far
 * @property {number} head the next character
 * @property {number} tokenCount the tokens found, with the one that this step finds
 * @property {number} errorCount the same for errors
 * @property {ModeStack} modes
 */

/**
 * @param {ScanAutomaton} automaton
 * @param {number} state
 * @param {number} character
 * @returns {number}
 */
function transition({ranges, transitions, classCount}, state, character) {
    character = Math.min(character, invalidCharacter);
    let [low, high] = [0, ranges.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        const [first, last, input] = ranges[middle];
        if (character < first)
            high = middle;
        else if (character > last)
            low = middle + 1;
        else
            return transitions[state * classCount + input];
    }
    return 0;
}

/**
 * @param {ScanAutomaton} automaton
 * @param {number} state
 * @param {number[]} characters
 * @returns {boolean[]} by length: whether that much of the characters is accepted
 */
function acceptedPrefixes(automaton, state, characters) {
    const states = [state];
    for (const character of characters) states.push(state = transition(automaton, state, character));
    return states.map(each => automaton.states[each][0] !== null);
}

/**
 * The length of the longest lexeme that leaves the rest of a match to the rule's trailing context.
 * @param {ScannerMachine} machine
 * @param {ScanRule} rule
 * @param {number[]} match
 * @returns {number}
 */
function lexemeLength({contexts}, {context}, match) {
    if (!contexts || context === null) return match.length;
    const lexemes = acceptedPrefixes(contexts, contexts.starts[2 * context], match);
    const rests = acceptedPrefixes(contexts, contexts.starts[2 * context + 1], [...match].reverse());
    let length = match.length;
    while (length > 1 && !(lexemes[length] && rests[match.length - length])) --length;
    return length;
}

/** @type {ModeStack} */
const initialModes = {
    mode: 0,
    below: null,
    entry: 0
};

/**
 * Popping with nothing pushed leads to the initial mode.
 * @param {ModeStack} modes
 * @param {ScannedToken} token
 * @returns {ModeStack}
 */
function modesAfter(modes, {rule, begin}) {
    const popped = rule?.pop ? modes.below ?? initialModes : modes;
    return rule && rule.push !== null ? {mode: rule.push, below: popped, entry: begin} : popped;
}

/** The steps, tokens and errors of one text. */
class Scan {
    /**
     * @param {ScannerMachine} machine
     * @param {number[]} characters
     */
    constructor(machine, characters) {
        this.machine = machine;
        this.characters = characters;
        /** @type {ScanStep[]} */
        this.steps = [];
        /** @type {ScannedToken[]} */
        this.tokens = [];
        /** @type {ScannedError[]} */
        this.errors = [];
        this.layout = machine.layout && new Layout(machine.layout);
        this.modes = initialModes;
        this.state = 0;
        this.begin = 0;
        this.matched = 0;
        this.head = 0;
        while (this.steps.length < mostSteps) {
            this.startToken();
            if (this.begin === characters.length) {
                this.finish();
                break;
            }
            this.take(this.match());
        }
    }

    /**
     * @param {ScanStep['kind']} kind
     * @param {number} target
     */
    record(kind, target = 0) {
        const {state, begin, matched, head, modes} = this;
        const counts = {tokenCount: this.tokens.length, errorCount: this.errors.length};
        this.steps.push({kind, state, target, begin, matched, head, modes, ...counts});
    }

    /**
     * @param {string} token
     * @param {number} at
     */
    insert(token, at) {
        const rule = {token, skip: false, pop: false, push: null, context: null, error: null};
        this.tokens.push({begin: at, end: at, rule});
        this.record('insert');
    }

    /**
     * @param {string} message
     * @param {number} at
     */
    report(message, at) {
        this.errors.push({at, message});
        this.record('error');
    }

    startToken() {
        this.begin = this.matched;
        this.head = this.matched;
        const startsLine = this.begin === 0 || this.characters[this.begin - 1] === 10;
        this.state = this.machine.tokens.starts[2 * this.modes.mode + Number(startsLine)];
    }

    /** @returns {ScanRule|null} the rule of the longest match, whose lexeme ends at `matched` */
    match() {
        const {machine, characters, begin} = this;
        /** @type {ScanRule|null} */
        let rule = null;
        while (this.head < characters.length) {
            const target = transition(machine.tokens, this.state, characters[this.head]);
            if (!target) break;
            this.record('read', target);
            this.state = target;
            ++this.head;
            const [accepted] = machine.tokens.states[target];
            if (accepted !== null) [rule, this.matched] = [machine.rules[accepted], this.head];
        }
        const atEnd = this.head === characters.length ? machine.tokens.states[this.state][1] : null;
        if (atEnd !== null) {
            this.matched = this.head;
            return machine.rules[atEnd];
        }
        this.matched = begin + (rule ? lexemeLength(machine, rule, characters.slice(begin, this.matched)) : 1);
        return rule;
    }

    /** @param {ScanRule|null} rule */
    take(rule) {
        const {layout, begin} = this;
        const text = this.characters.slice(begin, this.matched);
        if (layout) {
            if (rule?.skip && layout.endsLine(text)) this.insert(layout.names.newline, begin + text.indexOf(10));
            if (!rule?.skip) layout.beforeToken().forEach(token => this.insert(token, begin));
            if (!layout.take(rule, text)) this.report(layout.names.badDedent, begin);
        }
        const token = {begin, end: this.matched, rule};
        this.tokens.push(token);
        this.record('token');
        if (rule?.error) this.report(rule.error, begin);
        this.modes = modesAfter(this.modes, token);
    }

    /** The open modes end first, from the innermost outwards; then the layout; then the initial mode. */
    finish() {
        /** @type {Set<number>} the `end` rules that have reported, since each does so once */
        const reported = new Set();
        const end = /** @type {(mode: number, entry: number) => void} */ (mode, entry) => {
            const number = this.machine.endRuleOf[mode];
            if (number === null) return;
            const {error, skip, token} = this.machine.endRules[number];
            if (error && !reported.has(number)) this.report(error, entry);
            reported.add(number);
            if (!skip) this.insert(token, this.begin);
        };
        for (let modes = this.modes; modes.below; modes = modes.below)
            if (modes.mode !== 0) end(modes.mode, modes.entry);
        this.layout?.beforeEnd().forEach(token => this.insert(token, this.begin));
        end(0, this.begin);
        this.record('end');
    }
}

/**
 * A short text for each token that the initial mode gives, found breadth-first in printable characters.
 * @param {ScannerMachine} machine
 * @returns {string[]}
 */
function sampleLexemes({tokens: automaton, rules}) {
    const printable =
        [...'xyzabcdefghijklmnopqrstuvw1234567890XYZABCDEFGHIJKLMNOPQRSTUVW+-*/=<>()[]{}.,;:!?"\'#$%&@\\^_`|~'];
    const after = /** @type {(state: number, letter: string) => number} */ (state, letter) =>
        transition(automaton, state, letter.charCodeAt(0));
    const textOf = new Map([[automaton.starts[0], '']]);
    /** @type {Map<number, string>} */
    const lexemes = new Map();
    for (const [state, text] of textOf) {
        const [rule] = automaton.states[state];
        const isPlain = rule !== null && !rules[rule].skip && rules[rule].push === null &&
            rules[rule].context === null && rules[rule].error === null;
        if (isPlain && text && !lexemes.has(rule))
            lexemes.set(rule, text + printable.filter(letter => after(state, letter) === state).slice(1, 3).join(''));
        for (const letter of printable) {
            const target = after(state, letter);
            if (target && !textOf.has(target)) textOf.set(target, text + letter);
        }
    }
    return [...lexemes].sort(([left], [right]) => left - right).map(([, text]) => text);
}
