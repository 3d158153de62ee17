// The entry `outkit-elements/stream`. It holds the reader of every protocol, so each feed is read at once.
import '../protocols/all-readers.js';

export * from './exports.js';
