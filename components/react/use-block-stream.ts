'use client';
import { useMemo, useState, useSyncExternalStore } from 'react';
import {
  BlockStore,
  type BlockStreamActions,
  type BlockStreamOptions,
  type BlockStreamSnapshot,
} from './block-store.js';
import { useCommitEffect } from './use-commit-effect.js';

/** What `useBlockStream` returns: the answer so far, and the functions that feed it. */
export type BlockStream = BlockStreamSnapshot & BlockStreamActions;

/**
 * A stream of any protocol as React state, which changes once per animation frame. The functions keep
 * their identity between renders, and reading stops when the component unmounts.
 */
export function useBlockStream(options: BlockStreamOptions = {}): BlockStream {
  const [store] = useState(() => new BlockStore(options));
  useCommitEffect(() => {
    store.options = options;
  });
  const snapshot = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getServerSnapshot);
  return useMemo(() => ({ ...snapshot, ...store.actions }), [snapshot, store]);
}
