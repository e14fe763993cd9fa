// Shows a parse in the stepper's panels.

/** So many symbols are shown on each side of the parser's place. */
const symbolReach = 24;

/**
 * Cuts `id+id` into terminals, each the longest that fits, as --run does. Where none fits, the rest is one last piece.
 * @param {string} word
 * @param {string[]} longestFirst the words that name terminals
 * @returns {string[]}
 */
function cutIntoTerminals(word, longestFirst) {
    if (longestFirst.includes(word.normalize())) return [word];
    const pieces = [];
    let rest = word;
    while (rest) {
        const piece = longestFirst.find(terminal => rest.startsWith(terminal));
        if (!piece) break;
        pieces.push(piece);
        rest = rest.slice(piece.length);
    }
    // `idx` is one wrong word, and not `id` before a wrong `x`.
    const startsWithName = /^[\p{L}\p{N}\p{M}_]/u;
    while (startsWithName.test(rest) && startsWithName.test(pieces[pieces.length - 1] ?? ''))
        rest = pieces.pop() + rest;
    return rest ? [...pieces, rest] : pieces;
}

/**
 * The tokens that a line of terminals' names stands for. A name in quotes may hold blanks.
 * @param {ParserMachine} machine
 * @param {string} text
 * @returns {[word: string, terminal: number|null][]}
 */
function readWords(machine, text) {
    const terminalOf = new Map(machine.words);
    const spaced = [...terminalOf.keys()].filter(word => /^(["']).*\s.*\1$/s.test(word));
    const escaped = spaced.map(word => `${word.replace(/[^\w\s]/g, '\\$&')}(?!\\S)|`);
    const words = [...text.match(new RegExp(`${escaped.join('')}\\S+`, 'g')) ?? []];
    const longestFirst = [...terminalOf.keys()].sort((one, other) => other.length - one.length);
    const typed = words.flatMap(word => cutIntoTerminals(word, longestFirst));
    if (typed[typed.length - 1] === '$' && !terminalOf.has('$')) typed.pop();
    return typed.map(word => [word, terminalOf.get(word) ?? terminalOf.get(word.normalize()) ?? null]);
}

/**
 * The tokens of --run, as a line for the box of text.
 * @param {ParserMachine} machine
 * @returns {string|undefined}
 */
function givenText({input}) {
    return input?.map(([word]) => word).join(' ');
}

class ParserRun {
    /**
     * @param {ParserMachine} machine
     * @param {string} text
     */
    constructor(machine, text) {
        // A token of --run that is no terminal must not become one by being written out and read again.
        const typed = machine.input && text === givenText(machine) ? machine.input : readWords(machine, text);
        const tokens = [...typed.map(([, terminal]) => terminal ?? -1), 0];
        this.machine = machine;
        this.words = tokens.map((token, index) => machine.names[token] ?? typed[index][0]);
        this.steps = parse(machine, tokens);
        this.length = this.steps.length;
        this.accepted = this.steps[this.length - 1].kind === 'accept';
        this.finished = this.accepted || this.steps[this.length - 1].kind === 'error';
        this.expected = this.accepted || !this.finished ? [] : expectedAfter(machine, this.steps);
    }

    /**
     * @param {number} rule
     * @returns {HTMLElement}
     */
    ruleText(rule) {
        const {names, terminalCount, rules} = this.machine;
        const [left, right] = rules[rule];
        const symbols = right.map(symbol => element('span', symbol < terminalCount ? 't' : 'n', ` ${names[symbol]}`));
        return element(
            'span', '', '(', link(`rule-${rule}`, rule), ') ',
            element('span', 'code', element('span', 'n', names[left]), ' →', ...(right.length ? symbols : [' ε'])));
    }

    /**
     * @param {ParseStep} step
     * @returns {HTMLElement}
     */
    actionText({kind, operand, next}) {
        const lookahead = element('span', 't', this.words[next]);
        switch (kind) {
            case 'shift': return say('trace.shift', link(`state-${operand}`, operand));
            case 'reduce': return say('trace.reduce', this.ruleText(operand));
            case 'expand': return say('trace.expand', this.ruleText(operand));
            case 'match': return say('trace.match', lookahead);
            case 'accept': return say('trace.accept');
        }
        const names = this.expected.map(terminal => this.machine.names[terminal].replace(/^[,{}]$/, `'$&'`));
        const expected = element('span', 't', `{ ${names.join(', ')} }`);
        return element(
            'span', '', say('trace.error', lookahead),
            ...(names.length ? [' — ', say('trace.expected', expected)] : []));
    }

    /**
     * The frames that a step takes off the stack.
     * @param {ParseStep} step
     * @returns {Frame[]}
     */
    taken({kind, operand, top}) {
        return framesOf(
            top,
            kind === 'reduce'                         ? this.machine.rules[operand][1].length :
                kind === 'expand' || kind === 'match' ? 1 :
                                                        0);
    }

    /** @param {ParseStep} step */
    showStack(step) {
        const taken = this.taken(step);
        const frames = framesOf(step.top, symbolReach);
        const chips = frames.map(frame => {
            const chip = element('span', `chip ${frame.node.kind} ${taken.includes(frame) ? 'next' : ''}`);
            if (frame.below || !this.machine.lr) chip.append(frame.node.label);
            if (this.machine.lr) chip.append(link(`state-${frame.state}`, frame.state));
            return chip;
        });
        byId('stack').replaceChildren(frames[0].below ? '…' : '', ...chips);
    }

    /** @param {ParseStep} step */
    showTape({next, kind}) {
        const first = Math.max(0, next - 8);
        const lookahead = kind === 'error' ? 'wrong' : 'next';
        const chips = this.words.slice(first, next + symbolReach)
                          .map(
                              (word, index) => element(
                                  'span',
                                  `chip t ${
                                      first + index < next       ? 'read' :
                                          first + index === next ? lookahead :
                                                                   ''}`,
                                  word));
        byId('tape').replaceChildren(first ? '…' : '', ...chips, next + symbolReach < this.words.length ? '…' : '');
    }

    /** @param {ParseStep} step */
    showState({top, kind, operand}) {
        const picture =
            drawNeighbourhood(pageData.graphs.items, top.state, {most: 6, next: kind === 'shift' ? operand : -1});
        byId('current-state')
            .replaceChildren(copyOfEntry(`state-${top.state}`)?.querySelector('.lines') ?? '', picture);
    }

    /**
     * The row of the table that decides the step, with the cell marked. A terminal on the stack has an empty one.
     * @param {ParseStep} step
     */
    showRow({top, next}) {
        const header = byId('table').querySelector('.grid thead tr:last-child');
        byId('row-panel').hidden = !header;
        if (!header) return;
        const titles = /** @type {Element} */ (header.cloneNode(true));
        const number = this.machine.lr ? top.state : top.symbol - this.machine.terminalCount;
        const row = copyOfEntry(`row-${number}`) ??
            element('tr', '', element('th', 't', top.node.label),
                    ...[...titles.children].slice(1).map(() => element('td', '')));
        const column =
            [...titles.children].findIndex(title => title.querySelector('.t')?.textContent === this.words[next]);
        for (const line of [titles, row]) line.children[column]?.classList.add('next');
        const panel = byId('current-row');
        panel.replaceChildren(element('table', 'grid', element('thead', '', titles), element('tbody', '', row)));
        const title = titles.children[column];
        if (title instanceof HTMLElement) panel.scrollLeft = title.offsetLeft - panel.clientWidth / 2;
    }

    /** @param {number} index */
    showForest(index) {
        const step = this.steps[index];
        const roots =
            this.machine.lr ? framesOf(step.top, symbolReach).filter(frame => frame.below) : [this.steps[0].top];
        const forest = byId('forest');
        forest.replaceChildren(
            drawForest(roots.map(frame => frame.node), index, this.taken(step).map(frame => frame.node)));
        const focus = forest.querySelector('.next rect')?.getAttribute('x');
        forest.scrollLeft = focus                      ? Number(focus) - forest.clientWidth / 2 :
            this.accepted && index === this.length - 1 ? 0 :
                                                         forest.scrollWidth;
    }

    /**
     * @param {ParseStep} step
     * @returns {string}
     */
    stackText({top}) {
        const frames = framesOf(top, symbolReach);
        const words = frames.map(
            ({node, state, below}) => !this.machine.lr ? node.label :
                below                                  ? `${node.label} ${state}` :
                                                         '0');
        return (frames[0].below ? '… ' : '') + words.join(' ');
    }

    /**
     * @param {number} begin
     * @param {number} end
     * @returns {string[]}
     */
    wordsBetween(begin, end) {
        return end - begin > symbolReach ? [...this.words.slice(begin, begin + symbolReach), '…'] :
                                           this.words.slice(begin, end);
    }

    /**
     * @param {ParseStep} step
     * @returns {HTMLElement}
     */
    sententialForm({top, next}) {
        const frames = framesOf(top, symbolReach);
        const stack = frames.filter(frame => frame.below).map(frame => frame.node.label);
        if (frames[0].below) stack.unshift('…');
        const read = [...(next > symbolReach ? ['…'] : []), ...this.words.slice(Math.max(0, next - symbolReach), next)];
        const form = this.machine.lr ? [...stack, ...this.wordsBetween(next, this.words.length - 1)] :
                                       [...read, ...stack.reverse()];
        return element('span', 'code', form.join(' ') || 'ε');
    }

    /**
     * The steps up to `index`, or the last few hundred of them.
     * @param {number} index
     */
    showHistory(index) {
        const first = Math.max(0, index - 300);
        const steps = this.steps.slice(first, index + 1);
        const {words} = pageData;
        if (byId('trace').parentElement?.hasAttribute('open')) {
            const rows = steps.map(
                (step, place) =>
                    [String(first + place + 1), element('span', 'code', this.stackText(step)),
                     element('span', 'code', this.wordsBetween(step.next, this.words.length).join(' ')),
                     this.actionText(step)]);
            byId('trace').replaceChildren(
                listing(['#', words['trace.stack'], words['trace.input'], words['trace.action']], rows));
        }
        if (!byId('derivation').parentElement?.hasAttribute('open')) return;
        // Reducing undoes a step of the derivation, so an LR parser meets them last first.
        const rows = steps.slice(0, -1).flatMap(
            (step, place) => step.kind !== 'reduce' && step.kind !== 'expand' ?
                [] :
                [['⇒', this.sententialForm(this.machine.lr ? step : steps[place + 1]), this.ruleText(step.operand)]]);
        const start = ['', this.sententialForm(steps[this.machine.lr ? steps.length - 1 : 0]), ''];
        byId('derivation').replaceChildren(listing([], [start, ...(this.machine.lr ? rows.reverse() : rows)]));
    }

    /**
     * @param {number} index
     * @returns {Content}
     */
    show(index) {
        const step = this.steps[index];
        this.showStack(step);
        this.showTape(step);
        this.showRow(step);
        if (this.machine.lr) this.showState(step);
        this.showForest(index);
        this.showHistory(index);
        return this.actionText(step);
    }
}

/** @returns {Simulator} */
function parserSimulator() {
    const machine = /** @type {ParserMachine} */ (pageData.machine);
    byId('conflicts').querySelectorAll('.outline').forEach(drawOutline);
    byId('state-panel').hidden = !machine.lr;
    byId('tree-panel').classList.toggle('wide', !machine.lr);
    const samples = machine.samples.filter(text => new ParserRun(machine, text).accepted);
    const given = givenText(machine);
    return {samples: given === undefined ? samples : [given, ...samples], run: text => new ParserRun(machine, text)};
}
