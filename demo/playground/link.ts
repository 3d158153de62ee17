// The playground's settings stand in its address, so that a link can lead straight to them.

export const CAPTURE_HASH = '#paste';
export const LINKED_SETTINGS = ['sample', 'protocol', 'fault', 'speed'] as const;

export const asksForPlayground = ({ search, hash }: Location): boolean =>
  hash === CAPTURE_HASH || LINKED_SETTINGS.some((name) => new URLSearchParams(search).has(name));
