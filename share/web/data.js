// What the tools write into the page. The scripts of this folder are joined into one, and share one scope.

/**
 * @typedef {[label: string, remark: string, mark: number, link: string]} GraphNode `mark` is a Graph::Mark
 * @typedef {[from: number, to: number, label: string]} GraphEdge
 * @typedef {{nodes: GraphNode[], edges: GraphEdge[]}} Graph
 */

/**
 * @typedef {object} ScanAutomaton State 0 is dead.
 * @property {[first: number, last: number, input: number][]} ranges the class of each character, ascending
 * @property {number} classCount
 * @property {number[]} transitions a row of classCount for each state
 * @property {[rule: number|null, ruleAtEnd: number|null][]} states what each accepts
 * @property {number[]} starts two for each mode, within a line and at its start; or two for each trailing context
 */

/**
 * @typedef {object} ScanRule
 * @property {string} token
 * @property {boolean} skip
 * @property {boolean} pop
 * @property {number|null} push
 * @property {number|null} context its place among the rules that have trailing context
 * @property {string|null} error the message, if its token is a mistake
 */

/**
 * @typedef {object} ScanLayout Tokens go by their names.
 * @property {string} newline
 * @property {string} indent
 * @property {string} dedent
 * @property {string[]} openers
 * @property {string[]} closers
 * @property {string} badDedent the message
 */

/**
 * @typedef {object} ScannerMachine
 * @property {string} input the text to start on, if any
 * @property {number[]|null} inputCharacters what the scanner reads of it, where the text cannot show that
 * @property {boolean} bytes whether it reads bytes rather than code points
 * @property {string[]} modes
 * @property {ScanRule[]} rules
 * @property {ScanRule[]} endRules
 * @property {(number|null)[]} endRuleOf by mode
 * @property {ScanLayout|null} layout
 * @property {ScanAutomaton} tokens
 * @property {ScanAutomaton|null} contexts reads a lexeme forwards, and a context backwards
 */

/**
 * @typedef {[moves: [symbol: number, state: number][], reductions: [rule: number, on: number[]][], accepts: boolean]}
 * LrRow
 * @typedef {[terminal: number, rule: number][]} LlRow
 */

/**
 * @typedef {object} ParserMachine Symbols are numbered terminals first. Symbol 0 is the end marker.
 * @property {[word: string, terminal: number|null][]|null} input the tokens to start on, if any
 * @property {string[]} samples sentences of the grammar, which precedence or a conflict may yet reject
 * @property {string[]} names by symbol
 * @property {number} terminalCount
 * @property {[word: string, terminal: number][]} words what may be typed
 * @property {[left: number, right: number[]][]} rules rule 0 is the added start rule
 * @property {LrRow[]|null} lr by state
 * @property {LlRow[]|null} ll by nonterminal
 */

/**
 * @typedef {object} PageData
 * @property {Record<string, string>} words messages of the catalogue, in the page's language
 * @property {Record<string, Graph>} graphs by view
 * @property {ScannerMachine|ParserMachine} machine
 */

/** @type {PageData} */
const pageData = JSON.parse(document.getElementById('page-data')?.textContent ?? '');
