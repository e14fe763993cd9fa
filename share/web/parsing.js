// Runs a parser's table, keeping every configuration. Stacks are linked, and share what they have in common.

/**
 * @typedef {object} Frame
 * @property {number} symbol
 * @property {number} state in an LR parser
 * @property {TreeNode} node
 * @property {Frame|null} below
 */

/**
 * @typedef {object} ParseStep What the parser does, and where it stands before doing so.
 * @property {'shift'|'reduce'|'expand'|'match'|'accept'|'error'} kind
 * @property {number} operand the state of a shift, or the rule of a reduction or an expansion
 * @property {Frame} top
 * @property {number} next the index of the lookahead
 */

/**
 * @param {ParserMachine} machine
 * @param {number} symbol
 * @param {Frame|null} below
 * @param {number} [state]
 * @returns {Frame}
 */
function pushed(machine, symbol, below, state = 0) {
    const kind = symbol < machine.terminalCount ? 't' : 'n';
    return {symbol, state, below, node: {label: machine.names[symbol], kind, children: [], grownAt: 0}};
}

/**
 * @param {Frame} top
 * @param {number} [most]
 * @returns {Frame[]} the highest frames, from the bottom up
 */
function framesOf(top, most = Infinity) {
    const frames = [];
    for (let frame = /** @type {Frame|null} */ (top); frame && frames.length < most; frame = frame.below)
        frames.push(frame);
    return frames.reverse();
}

/**
 * @param {Frame[]} frames
 * @returns {TreeNode[]}
 */
function childrenFor(frames) {
    return frames.length ? frames.map(frame => frame.node) : [{label: 'ε', kind: 'faint', children: [], grownAt: 0}];
}

/**
 * @param {LrRow} row
 * @param {number} symbol
 * @returns {Pick<ParseStep, 'kind'|'operand'>} for a nonterminal, a shift is its goto
 */
function lrAction([moves, reductions, accepts], symbol) {
    if (accepts && symbol === 0) return {kind: 'accept', operand: 0};
    const move = moves.find(([on]) => on === symbol);
    if (move) return {kind: 'shift', operand: move[1]};
    const reduction = reductions.find(([, on]) => on.includes(symbol));
    return reduction ? {kind: 'reduce', operand: reduction[0]} : {kind: 'error', operand: 0};
}

/**
 * @param {ParserMachine} machine
 * @param {LrRow[]} rows
 * @param {number[]} tokens ending with the end marker; -1 for a word that is no terminal
 * @param {Frame} top
 * @returns {ParseStep[]}
 */
function parseBottomUp(machine, rows, tokens, top) {
    /** @type {ParseStep[]} */
    const steps = [];
    for (let next = 0; next < tokens.length && steps.length < mostSteps;) {
        const {kind, operand} = lrAction(rows[top.state], tokens[next]);
        steps.push({kind, operand, top, next});
        if (kind === 'shift') {
            top = pushed(machine, tokens[next++], top, operand);
        } else if (kind === 'reduce') {
            const [left, right] = machine.rules[operand];
            const [below, ...handle] = framesOf(top, right.length + 1);
            top = pushed(machine, left, below, lrAction(rows[below.state], left).operand);
            top.node.children = childrenFor(handle);
        } else {
            break;
        }
    }
    return steps;
}

/**
 * @param {ParserMachine} machine
 * @param {LlRow[]} rows
 * @param {number[]} tokens
 * @param {Frame} top
 * @returns {ParseStep[]}
 */
function parseTopDown(machine, rows, tokens, top) {
    /** @type {ParseStep[]} */
    const steps = [];
    for (let next = 0; next < tokens.length && steps.length < mostSteps;) {
        const {symbol, below, node} = top;
        const cell = rows[symbol - machine.terminalCount]?.find(([on]) => on === tokens[next]);
        /** @type {ParseStep['kind']} */
        let kind = below ? 'match' : 'accept';
        if (symbol !== tokens[next]) kind = 'error';
        if (cell) kind = 'expand';
        steps.push({kind, operand: cell ? cell[1] : 0, top, next});
        if (!below || kind === 'error') break;
        top = below;
        if (!cell) {
            ++next;
            continue;
        }
        const right = machine.rules[cell[1]][1];
        for (const each of [...right].reverse()) top = pushed(machine, each, top);
        node.children = childrenFor(framesOf(top, right.length).reverse());
        node.grownAt = steps.length;
    }
    return steps;
}

/**
 * @param {ParserMachine} machine
 * @param {number[]} tokens
 * @param {Frame} [top] where to start, if not at the beginning
 * @returns {ParseStep[]}
 */
function parse(machine, tokens, top) {
    const bottom = pushed(machine, 0, null);
    if (machine.lr) return parseBottomUp(machine, machine.lr, tokens, top ?? bottom);
    const [, [start]] = machine.rules[0];
    return parseTopDown(machine, machine.ll ?? [], tokens, top ?? pushed(machine, start, bottom));
}

/**
 * The terminals that the parser would have taken in place of the one that stopped it.
 * @param {ParserMachine} machine
 * @param {ParseStep[]} steps
 * @returns {number[]}
 */
function expectedAfter(machine, steps) {
    const {top} = /** @type {ParseStep} */ (steps.find(step => step.next === steps[steps.length - 1].next));
    const terminals = [...new Set(machine.words.map(([, terminal]) => terminal))].sort((left, right) => left - right);
    return [...terminals, 0].filter(terminal => {
        // A trial works on a copy of the stack, since expanding grows the nodes on it.
        const copy = framesOf(top, 1000).reduce(
            (below, frame) => pushed(machine, frame.symbol, below, frame.state), /** @type {Frame|null} */ (null));
        const trial = parse(machine, [terminal], machine.lr ? top : copy ?? top);
        return ['shift', 'match', 'accept'].includes(trial[trial.length - 1].kind);
    });
}
