import { offeredBlocks } from '../../blocks/offer.js';
import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';
import { Refusal } from '../http/refusal.js';

const DENSITIES = ['normal', 'compact', 'detailed'] as const;
const FALLBACK_POLICIES = ['onFail', 'always', 'never'] as const;

/** The `maxComponents` of a request that gives none. */
export const NO_LIMIT = Number.MAX_SAFE_INTEGER;

/** The `preferences` of a request to `createEnhanceHandler`. A request may leave out any of them. */
export interface EnhancePreferences {
  /** Blocks to choose where they fit. Without a model they are made even where `density` would not make them. */
  preferredTypes: string[];
  /** The most blocks other than text. Any further ones are sent as text. By default there is no limit. */
  maxComponents: number;
  /**
   * `compact` leaves plain lists as text, and `detailed` adds a chart to each table of numbers; `normal` by default.
   */
  density: (typeof DENSITIES)[number];
  /**
   * Which blocks carry their markdown: all but text with `onFail`, the default, all with `always`, and none with
   * `never`.
   */
  fallbackPolicy: (typeof FALLBACK_POLICIES)[number];
}

/** The body of `POST /render/enhance`. */
export interface EnhanceRequest {
  content: string;
  /** What the content is for, such as the question that it answers. Only a model uses it. */
  context?: string | Props;
  preferences?: Partial<EnhancePreferences>;
}

/** A request that has been checked, with its defaults filled in. */
export interface EnhanceJob extends EnhancePreferences {
  content: string;
  context: string;
}

const mustBe = (name: string, expected: string): Refusal => new Refusal(422, `"${name}" must be ${expected}.`);

/** The first of `choices` is the default. */
function choiceAt<Choice>(preferences: Props, name: string, choices: readonly Choice[]): Choice {
  const given = preferences[name] ?? choices[0];
  const choice = choices.find((candidate) => candidate === given);
  if (choice === undefined) throw mustBe(`preferences.${name}`, `one of: ${choices.join(', ')}`);
  return choice;
}

function preferencesOf(preferences: unknown): EnhancePreferences {
  if (!isRecord(preferences)) throw mustBe('preferences', 'an object');
  const names = offeredBlocks({}).map(({ name }) => name);
  const preferredTypes = preferences.preferredTypes ?? [];
  if (!Array.isArray(preferredTypes) || !preferredTypes.every((name) => names.includes(name))) {
    throw mustBe('preferences.preferredTypes', `a list of some of: ${names.join(', ')}`);
  }
  const maxComponents = preferences.maxComponents ?? NO_LIMIT;
  if (typeof maxComponents !== 'number' || !Number.isInteger(maxComponents) || maxComponents < 0) {
    throw mustBe('preferences.maxComponents', 'a whole number, 0 or more');
  }
  return {
    preferredTypes,
    maxComponents,
    density: choiceAt(preferences, 'density', DENSITIES),
    fallbackPolicy: choiceAt(preferences, 'fallbackPolicy', FALLBACK_POLICIES),
  };
}

/** Checks a request's body and fills in its defaults. */
export function jobOf({ content, context, preferences }: Props): EnhanceJob {
  if (typeof content !== 'string' || !content.trim()) throw mustBe('content', 'text, and not empty');
  const about = context ?? '';
  if (typeof about !== 'string' && !isRecord(about)) throw mustBe('context', 'text or an object');
  return {
    content: content.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'),
    context: typeof about === 'string' ? about : JSON.stringify(about),
    ...preferencesOf(preferences ?? {}),
  };
}
