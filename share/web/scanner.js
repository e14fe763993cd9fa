// Shows a scan in the stepper's panels.

class ScannerRun {
    /**
     * @param {ScannerMachine} machine
     * @param {string} text
     */
    constructor(machine, text) {
        this.machine = machine;
        const typed =
            machine.bytes ? [...new TextEncoder().encode(text)] : [...text].map(each => each.codePointAt(0) ?? 0);
        // A box of text turns each CR into an LF.
        const isFromFile = text === machine.input.replace(/\r\n?/g, '\n');
        this.characters = (isFromFile ? machine.inputCharacters : null) ?? typed;
        const {steps, tokens, errors} = new Scan(machine, this.characters);
        this.steps = steps;
        this.tokens = tokens;
        this.errors = errors;
        this.length = steps.length;
        this.finished = steps[steps.length - 1].kind === 'end';
        this.accepted = this.finished && errors.length === 0 && tokens.every(token => token.rule);
        let [line, column] = [1, 1];
        /** "line:column", by character */
        this.positions = [...this.characters, 0].map(character => {
            const position = `${line}:${column}`;
            [line, column] = character === 10 ? [line + 1, 1] : [line, column + 1];
            return position;
        });
    }

    /**
     * As `lexgen --run` does, this writes a byte past ASCII as its number.
     * @param {number} begin
     * @param {number} end
     * @param {(character: string) => string} written how to write any other character
     * @returns {string}
     */
    text(begin, end, written) {
        const firstByte = this.machine.bytes ? 0x80 : invalidCharacter;
        return this.characters.slice(Math.max(0, begin), end)
            .map(code => code < firstByte ? written(String.fromCodePoint(code)) : `\\u00${(code % 256).toString(16)}`)
            .join('');
    }

    /**
     * @param {number} begin
     * @param {number} end
     * @returns {HTMLElement}
     */
    quoted(begin, end) {
        return element('span', 't', `"${this.text(begin, end, each => JSON.stringify(each).slice(1, -1))}"`);
    }

    /**
     * @param {ScanStep} step
     * @returns {Content}
     */
    actionText({kind, target, begin, matched, head, tokenCount, errorCount}) {
        if (kind === 'end') return say('page.end');
        if (kind === 'error') return say('page.error', this.errors[errorCount - 1].message);
        if (kind === 'read')
            return say('page.read', this.quoted(head, head + 1), link(`state-${target - 1}`, target - 1));
        const {rule} = this.tokens[tokenCount - 1];
        if (!rule) return say('page.noToken', this.quoted(begin, matched));
        if (kind === 'insert') return say('page.inserted', element('span', 'n', rule.token));
        const found = say(
            rule.skip ? 'page.skipped' : 'page.token', element('span', 'n', rule.token), this.quoted(begin, matched));
        return element('span', '', found, head > matched ? say('page.givenBack', this.quoted(matched, head)) : '');
    }

    /** @param {ScanStep} step */
    showTape({kind, begin, matched, head, tokenCount}) {
        const reach = 240;
        const part =
            /** @type {(className: string, from: number, to: number) => HTMLElement} */ (className, from, to) =>
                element('span', className, this.text(from, to, each => each.replace('\n', '↵\n')));
        const ahead = Math.max(head, matched);
        const coming = kind === 'read' ? ahead + 1 : ahead;
        const isError = kind === 'error' || (kind === 'token' && !this.tokens[tokenCount - 1].rule);
        byId('tape').replaceChildren(
            part('read', begin - reach, begin), part(isError ? 'wrong' : 'matched', begin, matched),
            part('ahead', matched, ahead), part('next', ahead, coming), part('', coming, coming + reach));
    }

    /** @param {ScanStep} step */
    showState({state, target}) {
        // Pictures leave the dead state out, and count the others from 0.
        const panel = byId('current-state');
        const next = target - 1;
        const whole = markedPicture('dfa', state - 1, {width: panel.clientWidth, next});
        panel.replaceChildren(
            whole ?? (state ? drawNeighbourhood(pageData.graphs.dfa, state - 1, {most: 10, next}) : '∅'));
    }

    /** @param {ScanStep} step */
    showTokens({kind, tokenCount, errorCount}) {
        const rows =
            this.tokens.slice(Math.max(0, tokenCount - 400), tokenCount)
                .filter(({rule}) => !rule?.skip)
                .map(
                    ({begin, end, rule}) =>
                        [this.positions[begin], element('span', rule ? 'n' : 'conflict', rule?.token ?? '$error'),
                         this.quoted(begin, end)]);
        if (kind === 'end')
            rows.push([this.positions[this.characters.length], element('span', 'faint', '$end'), this.quoted(0, 0)]);
        const errors =
            this.errors.slice(Math.max(0, errorCount - 20), errorCount)
                .map(
                    ({at, message}) => element('p', 'conflict', `${this.positions[at]}: `, say('page.error', message)));
        byId('tokens').replaceChildren(listing([], rows), ...errors);
        byId('tokens').scrollTop = byId('tokens').scrollHeight;
    }

    /**
     * @param {number} index
     * @returns {Content}
     */
    show(index) {
        const step = this.steps[index];
        this.showTape(step);
        this.showTokens(step);
        const chips = [];
        for (let modes = /** @type {ModeStack|null} */ (step.modes); modes && chips.length < 40; modes = modes.below)
            chips.unshift(element('span', `chip code ${chips.length ? '' : 'next'}`, this.machine.modes[modes.mode]));
        byId('stack').replaceChildren(...chips);
        this.showState(step);
        return this.actionText(step);
    }
}

/** @returns {Simulator} */
function scannerSimulator() {
    const machine = /** @type {ScannerMachine} */ (pageData.machine);
    byId('modes-panel').hidden = machine.modes.length < 2;
    const lexemes = sampleLexemes(machine);
    const separator = transition(machine.tokens, machine.tokens.starts[0], 32) ? ' ' : '';
    const count = Math.ceil(lexemes.length / 8);
    const samples =
        Array.from({length: count}, (_, turn) => lexemes.filter((_, index) => index % count === turn).join(separator));
    return {samples: machine.input ? [machine.input, ...samples] : samples, run: text => new ScannerRun(machine, text)};
}
