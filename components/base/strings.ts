// Every word that an element shows or speaks. `{name}` stands for a value.

/** The words of the renderer, prose, tables, alerts and checklists. */
const ANSWER_STRINGS = {
  loading: 'Loading',
  retry: 'Retry',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  table: 'Table',
  downloadCsv: 'Download CSV',
  filter: 'Filter rows',
  oneRow: '1 row',
  rows: '{count} rows',
  someRows: '{shown} of {count} rows',
  noMatch: 'No row matches the filter',
  progress: '{done} of {count} done',
  info: 'Note',
  tip: 'Tip',
  success: 'Success',
  warning: 'Warning',
  error: 'Error',
  footnote: 'Footnote {number}',
  endedByLength: 'The answer reached its length limit and stops here.',
  endedByFilter: 'A content filter stopped this answer.',
  endedByRefusal: 'The model declined to answer.',
  endedByServer: 'The server stopped this answer.',
  overLimit: 'Only the first {count} are shown: the rest are over the limit.',
  showChart: 'Show as a chart',
};

/** The words of the other blocks. */
const BLOCK_STRINGS = {
  important: 'Important',
  caution: 'Caution',
  code: 'Code',
  image: 'Image',
  loadImage: 'Load from {host}',
  imageFailed: 'The image could not be loaded',
  thinking: 'Thinking',
  thoughtFor: 'Thought for {seconds} s',
  reasoning: 'Reasoning',
  sources: 'Sources',
  citation: 'Source {number}: {title}',
  showAll: 'Show all {count}',
  showFewer: 'Show fewer',
  tool: 'Tool',
  toolInput: 'Input',
  toolOutput: 'Output',
  toolPreparing: 'Preparing',
  toolRunning: 'Running',
  toolCalled: 'Requested',
  toolNeedsApproval: 'Needs approval',
  toolApproved: 'Approved',
  toolDone: 'Done',
  toolFailed: 'Failed',
  toolDenied: 'Denied',
  toolCancelled: 'Cancelled',
  app: 'App',
  appFailed: 'The app cannot be shown. {message}',
  stepsTaken: '{count} steps',
  approve: 'Approve',
  deny: 'Deny',
  diagram: 'Diagram',
  showSource: 'Show the source',
  fullScreen: 'Full screen',
  closeFullScreen: 'Close full screen',
  chart: 'Chart',
  chartOf: 'Chart: {names}. The arrow keys read its values.',
  chartData: 'Data',
  other: 'Other',
  done: 'Done',
  submit: 'Submit',
  submitted: 'Sent',
  chooseOne: 'Choose at least one.',
  needsAnswer: 'Needs your answer',
  yourAnswer: 'Your answer',
  answered: 'Answered',
  notAnswered: 'Not answered',
  expired: 'Expired',
  invalidJson: 'Enter valid JSON.',
};

const CHAT_STRINGS = {
  chat: 'Assistant',
  conversation: 'Conversation',
  greeting: 'How can I help?',
  placeholder: 'Ask anything',
  message: 'Message',
  send: 'Send',
  stop: 'Stop',
  stopped: 'Stopped',
  attach: 'Attach files',
  attachLimits: '{types}, up to {size} MB each',
  remove: 'Remove {name}',
  fileTooLarge: '{name} is larger than {size} MB.',
  fileWrongType: '{name} is not one of these types: {types}.',
  fileUnreadable: '{name} could not be read.',
  tooManyFiles: 'A message can have {count} files at most.',
  you: 'You',
  edit: 'Edit',
  cancel: 'Cancel',
  regenerate: 'Regenerate',
  goodAnswer: 'Good answer',
  badAnswer: 'Bad answer',
  previousVersion: 'Previous version',
  nextVersion: 'Next version',
  stepLimit: 'The assistant has paused.',
  emptyAnswer: 'The answer was empty.',
  continue: 'Continue',
  earlierMessages: 'Earlier messages',
  laterMessages: 'Later messages',
  jumpToLatest: 'Jump to the latest',
  newChat: 'New chat',
  restoreChat: 'Back to the last chat',
  openChat: 'Open the chat',
  closeChat: 'Close the chat',
  conversations: 'Conversations',
  closeThreads: 'Close the list',
  searchThreads: 'Search',
  noThreads: 'No conversations yet',
  noThreadMatch: 'No conversation matches',
  showMore: 'Show more',
  previousWeek: 'Previous 7 days',
  threadOptions: 'Options for {title}',
  rename: 'Rename',
  exportMarkdown: 'Export as Markdown',
  exportJson: 'Export as JSON',
  delete: 'Delete',
  threadDeleted: 'Deleted “{title}”',
  undo: 'Undo',
  yes: 'Yes',
  no: 'No',
};

export const DEFAULT_STRINGS = { ...ANSWER_STRINGS, ...BLOCK_STRINGS, ...CHAT_STRINGS };

export type StringName = keyof typeof DEFAULT_STRINGS;

/** A key such as `networkError` replaces the message of that kind of error, which it may include as `{message}`. */
type ErrorStrings = { [kind: `${string}Error`]: string | undefined };

/** A key such as `tool:get_forecast` gives that tool its title. */
type ToolTitles = { [tool: `tool:${string}`]: string | undefined };

/** A key such as `rows_few` holds the form of `rows` for the counts that `Intl.PluralRules` calls `few`. */
type PluralForms = { [form: `${string}_${Intl.LDMLPluralRule}`]: string | undefined };

/** A page's translation. It may leave out the words of the blocks and of the chat, which not every page shows. */
export type Strings = typeof ANSWER_STRINGS & Partial<typeof DEFAULT_STRINGS> & ErrorStrings & ToolTitles & PluralForms;

/** The words in use, of which none is missing, and the locale of their numbers and plurals. */
export type ResolvedStrings = typeof DEFAULT_STRINGS & ErrorStrings & ToolTitles & PluralForms & { locale?: string };
