// A few lines of templates, or of ids that are used twice, can describe billions of components. These bound that.

/** The components that one surface shows, with each repeat of a template counted. */
export const MAX_NODES = 10_000;

/** The characters that all of a surface's values may come to. A function call and a step of a pattern count too. */
export const MAX_WORK = 2_000_000;

/** What a component may still use once `MAX_WORK` is spent, so that a field that shows can still be typed in. */
export const LEAST_WORK = 500;

/** How deep components, function calls, the groups of a pattern and the keys of a path may nest. */
export const MAX_DEPTH = 64;

/** The highest index that may be set beyond the end of a list. The official client has the same limit. */
export const MAX_INDEX = 10_000;

/** The size of a pattern once its counts, such as `{20}`, are written out. */
export const MAX_PATTERN_STATES = 5000;
