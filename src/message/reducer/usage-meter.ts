import type { Usage } from '../../protocols/events.js';

const COUNTS = ['inputTokens', 'outputTokens', 'totalTokens'] as const;

function withTotal(usage: Usage): Usage {
  const sum = (usage.inputTokens ?? 0) + (usage.outputTokens ?? 0);
  return usage.totalTokens === undefined && sum ? { ...usage, totalTokens: sum } : usage;
}

function add(a: Usage, b: Usage): Usage {
  const sum = { ...a };
  for (const name of COUNTS) if (b[name] !== undefined) sum[name] = (sum[name] ?? 0) + b[name];
  return sum;
}

/** Adds up an answer's tokens. Within a step, providers report running totals. */
export class UsageMeter {
  private earlierSteps: Usage = {};
  private step: Usage = {};

  get usage(): Usage | undefined {
    const sum = add(this.earlierSteps, withTotal(this.step));
    return Object.keys(sum).length ? sum : undefined;
  }

  nextStep(): void {
    this.earlierSteps = this.usage ?? {};
    this.step = {};
  }

  report({ usage, total }: { usage: Usage; total?: boolean }): void {
    if (total) {
      this.earlierSteps = {};
      this.step = {};
    }
    for (const name of COUNTS) this.step[name] = usage[name] ?? this.step[name];
  }
}
