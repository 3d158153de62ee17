/** Allows a burst, and after it a steady rate. */
export class Budget {
  private left: number;
  private spentAt = performance.now();

  constructor(private readonly limit: { burst: number; perSecond: number }) {
    this.left = limit.burst;
  }

  /** Returns false, and spends nothing, if nothing is left. */
  spend(): boolean {
    const now = performance.now();
    const { burst, perSecond } = this.limit;
    this.left = Math.min(burst, this.left + ((now - this.spentAt) / 1000) * perSecond);
    this.spentAt = now;
    if (this.left < 1) return false;
    this.left--;
    return true;
  }
}
