// A CSS counter cannot number an answer's equations alone, because it does not count across groups that the browser
// skips. So each formula's counter starts where the formulas before it have left off.

/** `node` and the shadow hosts around it, from the outermost in. */
function hostsDownTo(node: Node): Node[] {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? [...hostsDownTo(root.host), node] : [node];
}

function inReadingOrder(first: Node, second: Node): number {
  const others = hostsDownTo(second);
  for (const [depth, host] of hostsDownTo(first).entries()) {
    const other = others[depth];
    if (other && other !== host) return host.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  }
  return 0;
}

/** The numbered formulas of one answer, each with its count of numbered lines. */
export class EquationNumbers {
  private static readonly byAnswer = new WeakMap<object, EquationNumbers>();

  /** `answer` is any object that lives as long as the answer and that its formulas share. */
  static of(answer: object): EquationNumbers {
    const numbers = this.byAnswer.get(answer) ?? new EquationNumbers();
    this.byAnswer.set(answer, numbers);
    return numbers;
  }

  private readonly lineCounts = new Map<HTMLElement, number>();
  private isRenumberingDue = false;

  /** Says how many numbered lines `formula` has. One that has left the page has none. */
  set(formula: HTMLElement, lineCount: number): void {
    if (lineCount === (this.lineCounts.get(formula) ?? 0)) return;
    if (lineCount === 0) this.lineCounts.delete(formula);
    else this.lineCounts.set(formula, lineCount);
    // Formulas that are typeset together are numbered in one pass.
    if (!this.isRenumberingDue) queueMicrotask(() => this.renumber());
    this.isRenumberingDue = true;
  }

  private renumber(): void {
    this.isRenumberingDue = false;
    let total = 0;
    for (const [formula, lineCount] of [...this.lineCounts].sort(([a], [b]) => inReadingOrder(a, b))) {
      formula.style.setProperty('--_equations-before', String(total));
      total += lineCount;
    }
  }
}
