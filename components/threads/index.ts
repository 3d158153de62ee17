// All that a chat loads when it first keeps its conversations in a store.
export { deleteAbandonedVaults } from '../../src/threads/browser-store.js';
export { ThreadKeeper } from './keeper.js';
