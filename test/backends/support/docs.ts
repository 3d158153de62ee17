// The examples of "Connect your backend", so that what the tests run is what a reader pastes.
import { sampleUnder } from '../../support/manual.js';

/** The first example in `language` under `heading`. */
export const exampleUnder = (heading, language = 'html') => sampleUnder('docs/backends.md', heading, language);
