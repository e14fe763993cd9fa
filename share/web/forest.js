// Draws the trees of a parse, side by side.

/**
 * @typedef {object} TreeNode
 * @property {string} label
 * @property {string} kind its class in the style sheet
 * @property {TreeNode[]} children
 * @property {number} grownAt the first step at which its children are drawn
 */

/**
 * @typedef {object} PlacedNode
 * @property {TreeNode} node
 * @property {number} depth
 * @property {PlacedNode[]} children
 * @property {number} width of its subtree
 * @property {number} left of its subtree
 * @property {number} x
 */

/**
 * The nodes level by level, so that every parent comes before its children. A huge forest loses its lowest ones.
 * @param {TreeNode[]} roots
 * @param {number} step
 * @returns {PlacedNode[]} the first stands above the roots, and is not drawn
 */
function levelOrder(roots, step) {
    const mostNodes = 1500;
    const place = /** @type {(node: TreeNode, depth: number) => PlacedNode} */ (node, depth) =>
        ({node, depth, children: [], width: 0, left: 0, x: 0});
    const placed = [place({label: '', kind: '', children: roots.slice(-mostNodes), grownAt: 0}, -1)];
    for (const parent of placed) {
        if (parent.node.grownAt > step || placed.length > mostNodes) continue;
        parent.children = parent.node.children.map(child => place(child, parent.depth + 1));
        placed.push(...parent.children);
    }
    return placed;
}

/**
 * @param {TreeNode[]} roots
 * @param {number} step
 * @param {TreeNode[]} marked the nodes that the coming step works on
 * @returns {SVGElement}
 */
function drawForest(roots, step, marked) {
    const levelHeight = 44;
    const placed = levelOrder(roots, step);
    const upwards = [...placed].reverse();
    const ownWidth = /** @param {PlacedNode} each */ each => Math.max(26, labelWidth(each.node.label) + 14);
    const childrenWidth = /** @param {PlacedNode} each */ each =>
        each.children.reduce((sum, child) => sum + child.width, 0);
    for (const each of upwards) each.width = Math.max(ownWidth(each) + 8, childrenWidth(each));
    for (const each of placed) {
        let left = each.left + (each.width - childrenWidth(each)) / 2;
        for (const child of each.children) [child.left, left] = [left, left + child.width];
    }
    for (const each of upwards) {
        const {children, left, width} = each;
        const over = children.length ? (children[0].x + children[children.length - 1].x) / 2 : left + width / 2;
        each.x = Math.min(Math.max(over, left + ownWidth(each) / 2 + 4), left + width - ownWidth(each) / 2 - 4);
    }

    const shapes = placed.slice(1).map(each => {
        const {node, x, children} = each;
        const y = 15 + each.depth * levelHeight;
        const branches = children.map(child => `M${x},${y + 12} L${child.x},${y + levelHeight - 12}`).join('');
        const box =
            {x: x - ownWidth(each) / 2, y: y - 12, width: ownWidth(each), height: 24, rx: node.kind === 'n' ? 12 : 4};
        return shape(
            'g', {class: `${node.kind} ${marked.includes(node) ? 'next' : ''}`}, shape('path', {d: branches}),
            shape('rect', box), shape('text', {x, y}, node.label));
    });
    return drawing(placed[0].width, 30 + Math.max(0, upwards[0].depth) * levelHeight, shapes);
}

/**
 * Redraws an outline as a tree, unless that would be very wide.
 * @param {Element} outline
 */
function drawOutline(outline) {
    if (outline.children.length > 80) return;
    /** @type {TreeNode[][]} by depth: the children of the latest node above it */
    const families = [[]];
    for (const line of outline.children) {
        const depth = Number(line.getAttribute('data-depth'));
        const pieces = [...line.children];
        const label = pieces.map(piece => piece.textContent).join('');
        /** @type {TreeNode} */
        const node =
            {label, kind: label === 'ε' ? 'faint' : pieces[pieces.length - 1].className, children: [], grownAt: 0};
        families[depth].push(node);
        families[depth + 1] = node.children;
    }
    outline.replaceChildren(drawForest(families[0], 0, []));
}
