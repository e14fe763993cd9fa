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
 * @typedef {object} ModeStack
 * @property {number} mode
 * @property {ModeStack|null} below
 */

/**
 * @typedef {object} ScanStep What the scanner does, and where it stands before doing so.
 * @property {'read'|'token'|'end'} kind
 * @property {number} state
 * @property {number} target of a read
 * @property {number} begin of the token
 * @property {number} matched the end of the longest match so far
 * @property {number} head the next character
 * @property {number} tokenCount the tokens found, with the one that this step finds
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

/**
 * Popping with nothing pushed leads to the initial mode.
 * @param {ModeStack} modes
 * @param {ScanRule|null} rule
 * @returns {ModeStack}
 */
function modesAfter(modes, rule) {
    const popped = rule?.pop ? modes.below ?? {mode: 0, below: null} : modes;
    return rule && rule.push !== null ? {mode: rule.push, below: popped} : popped;
}

/**
 * @param {ScannerMachine} machine
 * @param {number[]} characters
 * @returns {{steps: ScanStep[], tokens: ScannedToken[]}}
 */
function scan(machine, characters) {
    const automaton = machine.tokens;
    /** @type {ScanStep[]} */
    const steps = [];
    /** @type {ScannedToken[]} */
    const tokens = [];
    /** @type {ModeStack} */
    let modes = {mode: 0, below: null};
    for (let begin = 0; steps.length < mostSteps;) {
        const startsLine = begin === 0 || characters[begin - 1] === 10;
        let state = automaton.starts[2 * modes.mode + Number(startsLine)];
        let [head, matched] = [begin, begin];
        /** @type {ScanRule|null} */
        let rule = null;
        const record = /** @type {(kind: ScanStep['kind'], target: number) => void} */ (kind, target) =>
            void steps.push({kind, state, target, begin, matched, head, tokenCount: tokens.length, modes});
        if (begin === characters.length) {
            record('end', 0);
            break;
        }
        for (let target; head < characters.length && (target = transition(automaton, state, characters[head]));) {
            record('read', target);
            [state, head] = [target, head + 1];
            const [accepted] = automaton.states[state];
            if (accepted !== null) [rule, matched] = [machine.rules[accepted], head];
        }
        const atEnd = head === characters.length ? automaton.states[state][1] : null;
        if (atEnd !== null)
            [rule, matched] = [machine.rules[atEnd], head];
        else
            matched = begin + (rule ? lexemeLength(machine, rule, characters.slice(begin, matched)) : 1);
        tokens.push({begin, end: matched, rule});
        record('token', 0);
        modes = modesAfter(modes, rule);
        begin = matched;
    }
    return {steps, tokens};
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
        const isPlain = rule !== null && !rules[rule].skip && rules[rule].push === null && rules[rule].context === null;
        if (isPlain && text && !lexemes.has(rule))
            lexemes.set(rule, text + printable.filter(letter => after(state, letter) === state).slice(1, 3).join(''));
        for (const letter of printable) {
            const target = after(state, letter);
            if (target && !textOf.has(target)) textOf.set(target, text + letter);
        }
    }
    return [...lexemes].sort(([left], [right]) => left - right).map(([, text]) => text);
}
