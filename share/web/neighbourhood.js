// Draws one state between those that lead to it and those that it leads to. This costs the same however large the
// automaton is.

const rowHeight = 32;
const curveWidth = 30;

/**
 * @param {Graph} graph
 * @param {number} index
 * @returns {string}
 */
function nodeLabel(graph, index) {
    return graph.nodes[index].slice(0, 2).filter(part => part).join(' · ');
}

/**
 * @param {Graph} graph
 * @param {number} index
 * @returns {number}
 */
function nodeWidth(graph, index) {
    return Math.max(28, labelWidth(nodeLabel(graph, index)) + 16);
}

/**
 * @param {Graph} graph
 * @param {number} index
 * @param {{left: number, middle: number, className: string}} place
 * @returns {SVGElement}
 */
function drawNode(graph, index, {left, middle, className}) {
    const [, , mark, anchor] = graph.nodes[index];
    const width = nodeWidth(graph, index);
    const outline = /** @param {number} inset */ inset => shape(
        'rect',
        {x: left + inset, y: middle - 13 + inset, width: width - 2 * inset, height: 26 - 2 * inset, rx: 13 - inset});
    return shape(
        'a', {href: `#${anchor}`, 'data-node': index, class: `${className} ${mark === 2 ? 'conflict' : ''}`},
        outline(0), ...(mark === 1 ? [outline(3)] : []),
        shape('text', {x: left + width / 2, y: middle}, nodeLabel(graph, index)));
}

/**
 * @param {string} path
 * @param {string} label
 * @param {{x: number, y: number, tipX: number, tipY: number, className: string}} place
 * @returns {SVGElement}
 */
function drawArrow(path, label, {x, y, tipX, tipY, className}) {
    return shape(
        'g', {class: `arrow ${className}`}, shape('path', {d: path}),
        shape('path', {class: 'tip', d: `M${tipX},${tipY} l-7,-3.5 v7 z`}), shape('text', {x, y: y - 9}, label));
}

/**
 * At most `most` of the edges, always with the one that leads to `kept`.
 * @param {GraphEdge[]} edges
 * @param {number} most
 * @param {number} kept
 * @returns {GraphEdge[]}
 */
function fewEdges(edges, most, kept) {
    const late = edges.slice(most).filter(([, to]) => to === kept).slice(0, 1);
    return [...edges.slice(0, most - late.length), ...late];
}

/**
 * @param {Graph} graph
 * @param {number} centre
 * @param {{most: number, next?: number}} choice how many neighbours fit a side, and the one about to be entered
 * @returns {SVGElement}
 */
function drawNeighbourhood(graph, centre, {most, next = -1}) {
    const allIn = graph.edges.filter(([from, to]) => to === centre && from !== centre);
    const allOut = graph.edges.filter(([from]) => from === centre);
    const into = fewEdges(allIn, most, -1);
    const out = fewEdges(allOut, most, next);
    const widest = /** @param {number[]} widths */ widths => Math.max(0, ...widths);
    const span = /** @param {GraphEdge[]} edges */ edges => widest(edges.map(edge => labelWidth(edge[2]) + 22));

    const rows = Math.max(1, into.length, out.length);
    const middle = 6 + rows * rowHeight / 2;
    const rowOf = /** @type {(index: number, count: number) => number} */ (index, count) =>
        middle + (index - (count - 1) / 2) * rowHeight;
    const sourcesEnd = 2 + widest(into.map(([from]) => nodeWidth(graph, from)));
    const centreLeft = sourcesEnd + (into.length ? span(into) + curveWidth + 8 : 0);
    const centreEnd = centreLeft + nodeWidth(graph, centre);
    const targetsLeft = centreEnd + (out.length ? curveWidth + span(out) : 0);

    const shapes = [drawNode(graph, centre, {left: centreLeft, middle, className: 'here'})];
    into.forEach(([from, , label], index) => {
        const y = rowOf(index, into.length);
        const bend = sourcesEnd + span(into);
        const path =
            `M${sourcesEnd},${y} H${bend} C${bend + 18},${y} ${bend + 12},${middle} ${bend + curveWidth},${middle} h4`;
        shapes.push(
            drawArrow(path, label, {x: (sourcesEnd + bend) / 2, y, tipX: centreLeft, tipY: middle, className: ''}),
            drawNode(graph, from, {left: sourcesEnd - nodeWidth(graph, from), middle: y, className: ''}));
    });
    out.forEach(([, to, label], index) => {
        const y = rowOf(index, out.length);
        const bend = centreEnd + curveWidth;
        const className = to === next ? 'next' : '';
        const path =
            `M${centreEnd},${middle} C${bend - 12},${middle} ${bend - 18},${y} ${bend},${y} H${targetsLeft - 4}`;
        shapes.push(
            drawArrow(path, label, {x: (bend + targetsLeft) / 2 - 3, y, tipX: targetsLeft, tipY: y, className}),
            drawNode(graph, to, {left: targetsLeft, middle: y, className}));
    });

    const leftOut = allIn.length - into.length + allOut.length - out.length;
    const height = 12 + rows * rowHeight + (leftOut ? 18 : 0);
    if (leftOut)
        shapes.push(shape(
            'text', {x: Math.max(50, (centreLeft + centreEnd) / 2), y: height - 10, class: 'faint'},
            `… ${say('page.more', leftOut).innerText}`));
    return drawing(targetsLeft + widest(out.map(([, to]) => nodeWidth(graph, to))) + 4, height, shapes);
}

/**
 * A copy of Graphviz's picture of a whole automaton, with a state and its next move marked; none if it would be too
 * small to read in that width.
 * @param {string} view
 * @param {number} centre
 * @param {{width: number, next: number}} choice
 * @returns {SVGElement|null}
 */
function markedPicture(view, centre, {width, next}) {
    const original = byId(view).querySelector('.picture > svg');
    if (!(original instanceof SVGSVGElement)) return null;
    if (original.viewBox.baseVal.width > 1.25 * width || original.viewBox.baseVal.height > 560) return null;
    const copy = /** @type {SVGElement} */ (original.cloneNode(true));
    for (const part of copy.querySelectorAll('[id]')) part.removeAttribute('id');
    for (const {textContent: name, parentElement: part} of copy.querySelectorAll('title')) {
        if (name === String(centre)) part?.classList.add('here');
        if (name === String(next) || name === `${centre}->${next}`) part?.classList.add('next');
    }
    copy.classList.add('picture');
    return copy;
}

/**
 * Lets the reader walk an automaton that is too large for one picture.
 * @param {HTMLElement} figure
 */
function startBrowser(figure) {
    const graph = pageData.graphs[figure.dataset.graph ?? ''];
    const picture = element('div', 'scroll');
    const number = element('input', '');
    Object.assign(number, {type: 'number', min: 0, max: graph.nodes.length - 1});
    const show = /** @param {number} centre */ centre => {
        number.value = String(centre);
        picture.replaceChildren(drawNeighbourhood(graph, centre, {most: 200}));
        const here = /** @type {SVGElement} */ (picture.querySelector('.here'));
        picture.scrollTop = (picture.scrollHeight - picture.clientHeight) / 2;
        return here;
    };
    number.oninput = () => {
        if (graph.nodes[number.valueAsNumber]) show(number.valueAsNumber);
    };
    picture.onclick = event => {
        const node = event.target instanceof Element ? event.target.closest('a:not(.here)') : null;
        if (!node) return;
        event.preventDefault();
        show(Number(node.getAttribute('data-node'))).focus({preventScroll: true});
    };
    figure.append(element('label', '', say('page.neighbourhood'), ' ', number), picture);
    show(0);
}
