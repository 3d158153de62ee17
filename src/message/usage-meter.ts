import type { Usage } from '../protocols/parts.js';

const COUNTS = ['inputTokens', 'outputTokens', 'totalTokens'] as const;

/** Adds up an answer's tokens. Within a step, providers report running totals. */
export class UsageMeter {
  private steps: Usage[] = [{}];

  get usage(): Usage | undefined {
    const sum: Usage = {};
    for (const step of this.steps) {
      const totalTokens = step.totalTokens ?? ((step.inputTokens ?? 0) + (step.outputTokens ?? 0) || undefined);
      const counts = { ...step, totalTokens };
      for (const name of COUNTS) if (counts[name] !== undefined) sum[name] = (sum[name] ?? 0) + counts[name];
    }
    return Object.keys(sum).length ? sum : undefined;
  }

  nextStep(): void {
    this.steps.push({});
  }

  report(usage: Usage, isTotal?: boolean): void {
    if (isTotal) this.steps = [{}];
    const step = this.steps.at(-1)!;
    for (const name of COUNTS) step[name] = usage[name] ?? step[name];
  }
}
