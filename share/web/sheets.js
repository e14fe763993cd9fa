// A long table or list comes in sheets, of which the browser builds one at a time. Each sheet is HTML that the tool
// wrote and escaped, with one entry on a line.

class Sheets {
    /** @param {Element} block */
    constructor(block) {
        this.entries = /** @type {HTMLElement} */ (block.querySelector('.entries'));
        /** @type {string[]} */
        this.sheets = [this.entries.innerHTML];
        for (const waiting of block.querySelectorAll('script')) this.sheets.push(waiting.text);
        this.menu = element('select', '');
        this.sheets.forEach(
            (_, index) =>
                this.menu.append(element('option', '', say('page.sheet', index + 1, this.sheets.length).innerText)));
        this.menu.setAttribute('aria-label', pageData.words['page.contents']);
        this.menu.onchange = () => this.show(this.menu.selectedIndex);
        block.prepend(
            element('div', 'pager', this.turner('page.back', '‹', -1), this.menu, this.turner('page.forward', '›', 1)));
    }

    /**
     * @param {string} key
     * @param {string} sign
     * @param {number} distance
     * @returns {HTMLButtonElement}
     */
    turner(key, sign, distance) {
        const button = element('button', '', sign);
        button.setAttribute('aria-label', pageData.words[key]);
        button.onclick = () =>
            this.show((this.menu.selectedIndex + distance + this.sheets.length) % this.sheets.length);
        return button;
    }

    /** @param {number} index */
    show(index) {
        this.menu.selectedIndex = index;
        this.entries.innerHTML = this.sheets[index];
    }

    /**
     * @param {string} id
     * @returns {number} -1 if no sheet has an entry of that id
     */
    sheetOf(id) {
        return this.sheets.findIndex(sheet => sheet.includes(` id="${id}">`));
    }
}

/** @type {Sheets[]} */
const longBlocks = [...document.querySelectorAll('.sheets')]
                       .filter(block => block.querySelector('script'))
                       .map(block => new Sheets(block));

/**
 * Turns to the sheet that holds an anchor, so that a link can lead there.
 * @param {string} id
 * @returns {HTMLElement|null}
 */
function reveal(id) {
    for (const block of document.getElementById(id) ? [] : longBlocks)
        if (block.sheetOf(id) >= 0) block.show(block.sheetOf(id));
    return document.getElementById(id);
}

/**
 * A copy of a card or a row, with no sheet turned.
 * @param {string} id
 * @returns {Element|null}
 */
function copyOfEntry(id) {
    const scratch = document.createElement('template');
    const holdsIt = /** @param {string} html */ html => html.includes(` id="${id}">`);
    scratch.innerHTML = document.getElementById(id)?.outerHTML ??
        longBlocks.flatMap(block => block.sheets).find(holdsIt)?.split('\n').find(holdsIt) ?? '';
    const copy = scratch.content.firstElementChild;
    copy?.removeAttribute('id');
    return copy;
}

function startSheets() {
    document.addEventListener('click', event => {
        const anchor = event.target instanceof Element ? event.target.closest('a') : null;
        const address = anchor?.getAttribute('href') ?? anchor?.getAttribute('xlink:href');
        if (address && !event.defaultPrevented) reveal(address.slice(1));
    });
    const followAddress = () => reveal(location.hash.slice(1))?.scrollIntoView();
    addEventListener('hashchange', followAddress);
    followAddress();
    addEventListener('beforeprint', () => longBlocks.forEach(block => block.entries.innerHTML = block.sheets.join('')));
    addEventListener('afterprint', () => longBlocks.forEach(block => block.show(block.menu.selectedIndex)));
}
