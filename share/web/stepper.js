// The controls that step through a run, be it of a scanner or of a parser.

/**
 * @typedef {object} Run
 * @property {number} length in steps; at least 1
 * @property {boolean} finished false if it was stopped at mostSteps
 * @property {boolean} accepted
 * @property {(step: number) => Content} show fills the panels, and gives what the step does
 */

/**
 * @typedef {object} Simulator
 * @property {string[]} samples
 * @property {(text: string) => Run} run
 */

/** A table with conflicts can loop, and a pasted file can be huge. */
const mostSteps = 200000;

class Stepper {
    /** @param {Simulator} simulator */
    constructor(simulator) {
        this.simulator = simulator;
        this.input = /** @type {HTMLTextAreaElement} */ (byId('input'));
        this.slider = /** @type {HTMLInputElement} */ (byId('slider'));
        this.sample = 0;
        this.step = 0;
        this.input.value = simulator.samples[0] ?? '';
        this.run = simulator.run(this.input.value);
        this.listen();
        this.goTo(0);
    }

    listen() {
        byId('to-start').onclick = () => this.goTo(0);
        byId('back').onclick = () => this.goTo(this.step - 1);
        byId('forward').onclick = () => this.goTo(this.step + 1);
        byId('to-end').onclick = () => this.goTo(Infinity);
        byId('example').onclick = () => this.nextSample();
        byId('example').hidden = this.simulator.samples.length < 2;
        document.onkeydown = event => this.press(event);
        this.slider.oninput = () => this.goTo(this.slider.valueAsNumber);
        this.input.oninput = () => this.restart();
        for (const part of byId('try').querySelectorAll('details')) part.ontoggle = () => this.goTo(this.step);
    }

    /** @param {KeyboardEvent} event */
    press(event) {
        /** @type {Record<string, number>} */
        const targets = {ArrowLeft: this.step - 1, ArrowRight: this.step + 1, Home: 0, End: Infinity};
        if (event.altKey || event.ctrlKey || event.metaKey || !(event.key in targets) || !this.ownsKey(event)) return;
        event.preventDefault();
        this.goTo(targets[event.key]);
    }

    /**
     * With nothing in focus, the arrows still step while the stepper is in sight.
     * @param {KeyboardEvent} event
     * @returns {boolean}
     */
    ownsKey({target, key}) {
        if (target === document.body) return key.startsWith('Arrow') && byId('try').getBoundingClientRect().bottom > 0;
        return target instanceof Element && target.matches('#try :not(textarea, .scroll)');
    }

    nextSample() {
        this.input.value = this.simulator.samples[++this.sample % this.simulator.samples.length];
        this.restart();
    }

    restart() {
        this.run = this.simulator.run(this.input.value);
        this.goTo(0);
    }

    /** @param {number} step */
    goTo(step) {
        const last = this.run.length - 1;
        this.step = Math.max(0, Math.min(last, step));
        this.slider.max = String(last);
        this.slider.value = String(this.step);
        this.input.rows = Math.min(8, this.input.value.split('\n').length);
        byId('progress').replaceChildren(say('page.step'), ` ${this.step + 1} / ${last + 1}`);
        byId('action').replaceChildren(this.run.show(this.step));
        const verdict = !this.run.finished ? say('page.tooManySteps', mostSteps) :
                                             say(this.run.accepted ? 'page.accepted' : 'page.rejected');
        byId('verdict').className = this.run.accepted ? 'accepted' : 'rejected';
        byId('verdict').replaceChildren(...(this.step === last ? [verdict] : []));
    }
}
