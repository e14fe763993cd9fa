// Uses a page as its reader would, through the DOM alone. Each task takes a text and gives lines to print.

const find = selector => document.querySelector(selector);
const press = key => find('#forward').dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
const rowsOf = selector => [...document.querySelectorAll(`${selector} tbody tr`)].map(
    row => [...row.cells].map(cell => cell.textContent));

function enter(text) {
    find('#input').value = text;
    find('#input').dispatchEvent(new Event('input'));
}

/** Steps to the end by the button and back by the keyboard, which must show the same, and gives the actions. */
function walk(text) {
    enter(text);
    const seen = [];
    for (;; find('#forward').click()) {
        seen.push({action: find('#action').textContent, panels: find('.panels').innerHTML});
        if (find('#verdict').textContent) break;
    }
    for (const {panels} of [...seen].reverse()) {
        if (find('.panels').innerHTML !== panels) throw new Error(`stepping back differs on: ${text}`);
        press('ArrowLeft');
    }
    press('End');
    return seen.map(({action}) => action);
}

/** As `lexgen --run` prints. */
function tokens(text) {
    enter(text);
    press('End');
    return rowsOf('#tokens').map(cells => cells.join('\t'));
}

/** The rows of `parsegen --run --show trace,derivation`, with single blanks. */
function parses(text) {
    for (const part of document.querySelectorAll('#try details')) part.open = true;
    enter(text);
    press('End');
    const rules = rowsOf('#trace').flatMap(cells => cells[3].match(/^(?:reduce|expand) \((\d+)\)/)?.[1] ?? []);
    const rows = [...rowsOf('#trace'), ...rowsOf('#derivation')].map(cells => cells.join(' ').trim());
    return [...rows, ['Rules applied', ...rules].join(' '), `Input ${find('#verdict').textContent}`];
}

/** The same two for the input that the page was written with: its tokens; or the rules applied, and the verdict. */
const givenTokens = () => tokens(find('#input').value);
function givenOutcome() {
    const [rules, verdict] = parses(find('#input').value).slice(-2);
    return [rules.replace('Rules applied', '').trim(), verdict.replace('Input ', '')].filter(line => line);
}

/** What each step says, then the labels of the tree, level by level. */
function story(text) {
    const actions = walk(text);
    return [...actions, [...document.querySelectorAll('#forest text')].map(label => label.textContent).join(' ')];
}

/** What a large page builds, and whether a link reaches an anchor that it had not built. */
function weight(anchor) {
    const wasBuilt = document.getElementById(anchor.trim()) !== null;
    const elements = document.querySelectorAll('*').length;
    const link = document.body.appendChild(Object.assign(document.createElement('a'), {href: `#${anchor.trim()}`}));
    link.click();
    const number = find('.browser input');
    number.value = anchor.match(/\d+/)[0];
    number.dispatchEvent(new Event('input'));
    return [
        `fewer than 40,000 elements: ${elements < 40000}`,
        `built before the click: ${wasBuilt}`,
        `target after it: ${find(':target')?.id}`,
        `drawn around: ${find('.browser .here').textContent}`,
    ];
}

/** Whether users' text made elements, every link leads somewhere, and the sample steps both ways. */
function soundness() {
    const addresses =
        [...document.querySelectorAll('a')].map(a => a.getAttribute('href') ?? a.getAttribute('xlink:href'));
    const ids = [...document.querySelectorAll('[id]')].map(each => each.id);
    return [
        `injected: ${find('img, marquee') !== null}`,
        `broken links: ${[...new Set(addresses.filter(address => !document.getElementById(address.slice(1))))]}.`,
        `repeated ids: ${ids.filter((id, index) => ids.indexOf(id) !== index)}.`,
        `the sample: ${(walk(find('#input').value), find('#verdict').textContent)}`,
    ];
}

/** The task, after the checks of soundness. */
const soundly = task => Object.assign(text => task(text), {before: soundness});

function drive(task, encodedTexts) {
    const decode = encoded => new TextDecoder().decode(Uint8Array.from(atob(encoded), byte => byte.charCodeAt(0)));
    const lines = [];
    addEventListener('error', event => lines.push(event.message));
    try {
        lines.push(...task.before?.() ?? [], ...encodedTexts.map(decode).flatMap(text => task(text)));
    } catch (error) {
        lines.push(error.stack);
    }
    const bytes = new TextEncoder().encode(lines.join('\n') + '\n');
    document.body.dataset.report = btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
}
