/** What the demo's server can do wrong. A fault happens only once for each answer, so Retry succeeds. */
export const FAULTS = {
  none: 'None',
  drop: 'Drop half way, then resume (SSE)',
  cut: 'Drop half way, with no event ids',
  stall: 'Stall half way',
  busy: 'Refuse with 503, then answer',
  error: 'Provider error half way',
  length: 'Reach the length limit',
  denied: 'Refuse with 401',
  login: 'Send a login page',
};

export type Fault = keyof typeof FAULTS;
