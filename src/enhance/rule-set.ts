import type { BlockNode } from '../markdown/nodes.js';
import { createBlockFenceRule } from './block-fence.js';
import { LIST_RULES, RULES, type RuleName } from './rules/index.js';
import type { ListRule } from './rules/list-judge.js';
import { isBlockFence } from './rules/list-parts.js';
import type { Promotion, Rule, RuleContext } from './rules/rule.js';

export type RuleSwitches = Partial<Record<RuleName, boolean>>;

/** The rules that are on for one answer. */
export class RuleSet {
  readonly listRules: ListRule[];
  private readonly rules: Rule[];

  constructor(
    private readonly switches: Record<string, boolean | undefined> = {},
    maxDepth?: number,
  ) {
    this.rules = this.thoseOn({ outkit: createBlockFenceRule(maxDepth), ...RULES });
    this.listRules = this.thoseOn(LIST_RULES);
  }

  isOn(name: RuleName): boolean {
    return this.switches[name] !== false;
  }

  /** Whether a node becomes a block even inside a list. */
  readonly isLifted = (node: BlockNode): boolean =>
    node.type === 'table' ? this.isOn('table') : isBlockFence(node) && this.isOn('outkit');

  /** The verdict of the first rule that wants `node`. */
  promote(node: BlockNode, context: RuleContext): Promotion | undefined {
    for (const rule of this.rules) {
      const promotion = rule(node, context);
      if (promotion) return promotion;
    }
    return undefined;
  }

  private thoseOn<Member>(all: Record<string, Member>): Member[] {
    return Object.entries(all).flatMap(([name, rule]) => (this.switches[name] === false ? [] : [rule]));
  }
}
