// The entry `outkit-elements/stream`. It holds the reader of every protocol, so each feed is read at once.
import { provideSurfaceMarkdown } from '../a2ui/markdown.js';
import '../protocols/all-readers.js';

export * from './exports.js';

provideSurfaceMarkdown();
