// The words that count as evidence for or against a promotion. Most are English. An entry is a
// fragment of a regular expression, so that it can allow for endings.

/** Matches any of `words` as a whole word, in any letter case. */
const anyWord = (words: string[]): RegExp => new RegExp(`\\b(?:${words.join('|')})\\b`, 'i');
/** Matches text that starts with any of `words`. */
const firstWord = (words: string[]): RegExp => new RegExp(`^(?:${words.join('|')})\\b`, 'iu');
const list = (commaSeparated: string): string[] => commaSeparated.trim().split(/,\s+/);

/** Before a list, these make its items alternatives, whatever they look like. */
export const OFFERS_CHOICE = anyWord(
  list(`options, alternatives, either, any of, any one of, one of these, choose, pick, depend\\w*, I could, I can`),
);

/** Before a list, these make it a collection of advice or a ranking. */
export const ANNOUNCES_COLLECTION = anyWord(
  list(`tips, ways, reasons, ideas, mistakes, habits, rules, things, practices, principles, top, best, better,
    rank\\w*, any order`),
);

/** Before a list, these make it a procedure. */
export const ANNOUNCES_PROCEDURE = anyWord(
  list(`steps, step[- ]by, how to, here['’]s how, how you, instructions, procedure, walkthrough, directions,
    do the following, schritte?n?, pasos, étapes, passos, voici comment`),
);
/** The same in scripts that have no spaces between words. */
export const ANNOUNCES_PROCEDURE_IN_CJK = /步骤|手順/;
/** A line or a heading such as "To reset it:". */
export const STATES_GOAL = /^(#+ )?to \w+/im;

/** A label such as "Step 1". */
export const NUMBERED_STEP = /^(step|schritt|paso|étape|passo|stap)\s*\d/i;

/** A label that starts with one of these is advice that holds at all times, and no step. */
export const MAXIM = firstWord(list(`never, always, don['’]t, do not, avoid, be, keep, stay, prefer, consider`));

const ACTION_VERBS = list(`add, apply, attach, bake, boil, build, check, choose, clean, clear, click, clone, close,
  configure, confirm, connect, cook, copy, create, cut, delete, deploy, download, drain, drop, edit, enable, enter,
  export, fetch, fill, find, finish, fit, gather, generate, go, heat, import, insert, install, launch, let, load,
  locate, log, measure, mix, move, open, pack, place, plug, pour, preheat, prepare, press, publish, pull, push, rinse,
  run, save, select, send, serve, set, sign, start, stop, store, submit, switch, take, test, tighten, turn, unplug,
  update, upload, verify, wait`);
/** A label that tells the reader to do something, or to do it again. */
export const ACTION = firstWord(ACTION_VERBS.map((verb) => `(?:re)?${verb}`));

/** In a label or before a list, these make its figures metrics. */
export const METRIC = anyWord(
  list(`revenue, sales, users?, customers?, growth, rate, margin, profit, churn, retention, conversions?, visits,
    visitors, views, orders, sign-?ups, subscribers, downloads, uptime, metrics, kpis?, results, highlights, figures,
    numbers, performance`),
);

/** Before a list, these make its labels points in time. */
export const SPEAKS_OF_TIME = anyWord([
  ...list(`histor, timeline, chronolog, milestone, roadmap, schedule, agenda, itinerary, career, evol, moments,
    story`).map((stem) => `${stem}\\w*`),
  ...list(`events?, dates, years, life, plan`),
]);

const EVENT_VERBS = [
  ...list(`\\w{3,}ed, was, were, began, became, built, won, fell, took, made`),
  ...list(`land, open, launch, begin, end, win, arrive, start, join, move, die, become, release, publish,
    introduce`).map((verb) => `${verb}e?s`),
];
/** An item that tells of something that happened: a verb in lower case after its subject, or a "first". */
export const TELLS_EVENT = new RegExp(`\\s(?:${EVENT_VERBS.join('|')})\\b|\\bfirst\\b`);

/** An item that recommends something, as in a list of model numbers that look like years. */
export const ADVISES = anyWord(
  list(`best, good, ideal, great, fine, cheap\\w*, easy, easie\\w+, if you, your?, works for, meant for, used for,
    used by`),
);

/** The variant of alert that each bold label, such as `**Note:**`, opens. */
export const ALERT_LABELS = new Map([
  ['note', 'info'],
  ['info', 'info'],
  ['tip', 'tip'],
  ['pro tip', 'tip'],
  ['hint', 'tip'],
  ['important', 'warning'],
  ['warning', 'warning'],
  ['caution', 'warning'],
  ['danger', 'error'],
]);
