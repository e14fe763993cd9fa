// Builds elements. Users' text only ever becomes a text node.

/** @typedef {Node|string} Content */

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function byId(id) {
    const found = document.getElementById(id);
    if (!found) throw new Error(`the page has no element ${id}`);
    return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...Content} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, className, ...children) {
    const made = document.createElement(tag);
    if (className) made.className = className;
    made.append(...children);
    return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string|number>} attributes
 * @param {...Content} children
 * @returns {SVGElement}
 */
function shape(tag, attributes, ...children) {
    const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
    made.append(...children);
    return made;
}

/**
 * @param {number} width
 * @param {number} height
 * @param {SVGElement[]} shapes
 * @returns {SVGElement}
 */
function drawing(width, height, shapes) {
    return shape('svg', {class: 'drawing', width, height, viewBox: `0 0 ${width} ${height}`}, ...shapes);
}

/**
 * The width in pixels of a label in a drawing, whose font is monospaced.
 * @param {string} label
 * @returns {number}
 */
function labelWidth(label) {
    return 8.5 * [...label].length;
}

/**
 * @param {string} anchor
 * @param {string|number} label
 * @returns {HTMLAnchorElement}
 */
function link(anchor, label) {
    const made = element('a', '', String(label));
    made.href = `#${anchor}`;
    return made;
}

/**
 * A message of the catalogue, with its arguments filled in.
 * @param {string} key
 * @param {...(Content|number)} values
 * @returns {HTMLElement}
 */
function say(key, ...values) {
    const parts = pageData.words[key].split(/\{(\d)\}/).map((part, index) => index % 2 ? values[Number(part)] : part);
    return element('span', '', ...parts.map(part => typeof part === 'number' ? String(part) : part));
}

/**
 * @param {string[]} titles none for a table with no header
 * @param {Content[][]} rows
 * @returns {HTMLTableElement}
 */
function listing(titles, rows) {
    const table = element('table', 'listing');
    if (titles.length) table.createTHead().insertRow().append(...titles.map(title => element('th', '', title)));
    const body = table.createTBody();
    for (const cells of rows) body.insertRow().append(...cells.map(cell => element('td', '', cell)));
    return table;
}
