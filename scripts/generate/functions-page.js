// docs/functions.md: the functions, classes, options and types of every entry.
import { code, oneLine, paragraphs, table } from './markdown.js';
import { requireDescriptions } from './undocumented.js';

/** Types that a user fills in, or whose members a user calls. Each of their members is listed, and must be described. */
const IS_SET_OR_CALLED =
  /(Options|Callbacks|Listener|Preferences|Format|Context|Protocol|Store|Storage|Stream|Finish)$/;

const listsMembers = ({ kind, name, members, bases }) =>
  kind === 'class' || (IS_SET_OR_CALLED.test(name) && members.length + bases.length > 0);

const anchorOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function describeExport({ signature, description, members, bases }, title, link) {
  return paragraphs([
    `### ${title}`,
    code(signature),
    description,
    bases.length && `It has the members of ${bases.map(link).join(' and ')}${members.length ? ', and these:' : '.'}`,
    table(
      ['Member', 'Meaning'],
      members.map((member) => [code(member.signature), member.description]),
    ),
  ]);
}

const hasSection = (item) => item.kind === 'value' || listsMembers(item);

function describeEntry({ name, exports, repeated }, titles, link) {
  const sections = exports.filter(hasSection);
  const valuesFirst = [
    ...sections.filter(({ kind }) => kind !== 'type'),
    ...sections.filter(({ kind }) => kind === 'type'),
  ];
  const otherTypes = exports.filter((item) => !hasSection(item));
  const repeatedValues = repeated.filter(({ kind }) => kind !== 'type').map((item) => link(item.name));
  return paragraphs([
    `## ${code(name)}`,
    repeatedValues.length && `This entry also exports ${repeatedValues.join(', ')}.`,
    ...valuesFirst.map((item) => describeExport(item, titles.get(item), link)),
    otherTypes.length && `### Types of ${code(name)}`,
    table(
      ['Type', 'Meaning'],
      otherTypes.map((type) => [code(type.name), oneLine(type.description)]),
    ),
  ]);
}

/** A name that two entries give to different things gets its entry in the later title, so that each has one anchor. */
function titlesOf(entries) {
  const titles = new Map();
  const taken = new Set();
  for (const entry of entries) {
    for (const item of entry.exports.filter(hasSection)) {
      titles.set(item, taken.has(item.name) ? `${code(item.name)} of ${code(entry.name)}` : code(item.name));
      taken.add(item.name);
    }
  }
  return titles;
}

function requireEveryDescription(exports) {
  const withPath = ({ path }, name, description) => ({ name: `${name} (${path})`, description });
  const items = exports.flatMap((item) => [
    withPath(item, item.name, item.description),
    ...(listsMembers(item) ? item.members : []).map((member) =>
      withPath(item, `${item.name}.${member.name}`, member.description),
    ),
  ]);
  requireDescriptions(items, 'Give each a JSDoc comment.');
}

/** `entries` are what `readExports` gives. Throws if an export, an option or a method has no description. */
export function createFunctionsPage(entries) {
  requireEveryDescription(entries.flatMap(({ exports }) => exports));
  const titles = titlesOf(entries);
  const linkTo = (name) => `[${code(name)}](#${anchorOf(name)})`;
  const link = (name) => ([...titles.values()].includes(code(name)) ? linkTo(name) : code(name));
  const contents = entries.map(({ name, exports }) => [
    linkTo(name),
    exports
      .filter(({ kind }) => kind !== 'type')
      .map((item) => `[${code(item.name)}](#${anchorOf(titles.get(item))})`)
      .join(', '),
  ]);
  return paragraphs([
    '<!-- Generated from the JSDoc of each export by `npm run generate`. -->',
    '# Functions and options',
    'This page lists what each entry of the package exports, with every option. The elements have ' +
      '[a page of their own](api.md). A `?` marks what you may leave out.',
    table(['Entry', 'Its own functions and classes'], contents),
    ...entries.map((entry) => describeEntry(entry, titles, link)),
  ]);
}
