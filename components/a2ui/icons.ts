// The icons of the basic catalogue, as strokes on the kit's 24-unit grid.

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** A box with rounded corners. */
const box = (x: number, y: number, width: number, height: number): string =>
  `M${x + 2} ${y}h${width - 4}a2 2 0 0 1 2 2v${height - 4}a2 2 0 0 1-2 2h${4 - width}a2 2 0 0 1-2-2v${4 - height}a2 2 0 0 1 2-2z`;

const RING = circle(12, 12, 9);
const STRIKE = 'M4 4l16 16';
const BELL = 'M4.5 17.5h15L18 15v-4.5a6 6 0 0 0-12 0V15zM10 20.5h4';
const CALENDAR = `${box(4, 5, 16, 15.5)}M4 10h16M8.5 3v3.5M15.5 3v3.5`;
const EYE = `M2.5 12C4.5 7.8 8 5.5 12 5.5s7.5 2.3 9.5 6.5c-2 4.2-5.5 6.5-9.5 6.5S4.5 16.2 2.5 12z${circle(12, 12, 2.8)}`;
const HANDSET =
  'M5.5 4h3L10 8.5l-2 1.7a12 12 0 0 0 5.8 5.8l1.7-2 4.5 1.5v3A1.5 1.5 0 0 1 18.5 20 14.5 14.5 0 0 1 4 5.5 1.5 1.5 0 0 1 5.5 4z';
const HEART = 'M12 20l-7.2-7.2a4.7 4.7 0 0 1 6.6-6.7l.6.6.6-.6a4.7 4.7 0 0 1 6.6 6.7z';
const LOCK_BODY = `${box(5, 10.5, 14, 10)}M12 14.5v2`;
const SPEAKER = 'M3.5 9.5H7L11.5 5.5v13L7 14.5H3.5z';
const STAR = 'M12 3.5l2.7 5.6 6.1.8-4.5 4.3 1.1 6.1L12 17.4l-5.4 2.9 1.1-6.1-4.5-4.3 6.1-.8z';
const TRAY = 'M4.5 16v2a2 2 0 0 0 2 2h11a2 2 0 0 0 2-2v-2';

export const STROKES = {
  accountCircle: `${RING}${circle(12, 10, 3)}M6.3 18.8a6.8 6.8 0 0 1 11.4 0`,
  add: 'M12 5v14M5 12h14',
  arrowBack: 'M19 12H5M11 6l-6 6 6 6',
  arrowForward: 'M5 12h14M13 6l6 6-6 6',
  attachFile: 'M17.5 8v7.5a5.5 5.5 0 0 1-11 0V6.7a3.7 3.7 0 0 1 7.4 0v8.7a1.9 1.9 0 0 1-3.8 0V8',
  calendarToday: CALENDAR,
  call: `${HANDSET}M14.5 3.8a6.5 6.5 0 0 1 5.7 5.7M14 7.3a3.3 3.3 0 0 1 2.7 2.7`,
  camera: `M5 7.5h2.5L9 5h6l1.5 2.5H19a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-8a2 2 0 0 1 2-2z${circle(12, 13, 3.3)}`,
  check: 'M5 12.5l4.5 4.5 9.5-10',
  close: 'M6 6l12 12M18 6L6 18',
  delete:
    'M4.5 7h15M9.5 7V4h5v3M6.5 7l.8 11.6A1.5 1.5 0 0 0 8.8 20h6.4a1.5 1.5 0 0 0 1.5-1.4L17.5 7M10.3 11v5M13.7 11v5',
  download: `M12 4v11M7.5 10.5L12 15l4.5-4.5${TRAY}`,
  edit: 'M4.5 19.5l1-4.5L16 4.5 19.5 8 9 18.5zM13.5 7l3.5 3.5',
  event: `${CALENDAR}M13.5 14.5h2.5V17h-2.5z`,
  error: `${RING}M12 7.5V13M12 16.3v.1`,
  fastForward: 'M4 6.5v11l8-5.5zM13 6.5v11l8-5.5z',
  favorite: HEART,
  favoriteOff: HEART,
  folder: 'M5 5h4.5l2 2.5H19a2 2 0 0 1 2 2V17a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2z',
  help: `${RING}M9.5 9.7a2.5 2.5 0 1 1 3.8 2.1c-.8.5-1.3 1-1.3 1.8M12 16.7v.1`,
  home: 'M4.5 10.2L12 4l7.5 6.2V20h-5v-6h-5v6h-5z',
  info: `${RING}M12 11v5.5M12 7.7v.1`,
  locationOn: `M12 21c-4.5-4-7-7.5-7-11a7 7 0 0 1 14 0c0 3.5-2.5 7-7 11z${circle(12, 10, 2.4)}`,
  lock: `${LOCK_BODY}M8 10.5v-3a4 4 0 0 1 8 0v3`,
  lockOpen: `${LOCK_BODY}M8 10.5v-3a4 4 0 0 1 7.7-1.5`,
  mail: `${box(3, 5, 18, 14)}M3.5 7.5L12 13l8.5-5.5`,
  menu: 'M4 6.5h16M4 12h16M4 17.5h16',
  moreVert: [5.5, 12, 18.5].map((y) => circle(12, y, 0.8)).join(''),
  moreHoriz: [5.5, 12, 18.5].map((x) => circle(x, 12, 0.8)).join(''),
  notificationsOff: BELL + STRIKE,
  notifications: BELL,
  pause: 'M7 5.5h3v13H7zM14 5.5h3v13h-3z',
  payment: `${box(3, 5, 18, 14)}M3 10h18M7 15h3`,
  person: `${circle(12, 8, 3.8)}M4.8 20c.6-3.4 3.4-5 7.2-5s6.6 1.6 7.2 5`,
  phone: HANDSET,
  photo: `${box(3.5, 4.5, 17, 15)}M3.5 16L9 11l4 4 2.5-2.5 5 4.5M15.5 8.7v.1`,
  play: 'M8 5.5v13L18.5 12z',
  print:
    'M7 8.5V4h10v4.5M7 17H5.5a2 2 0 0 1-2-2v-4.5a2 2 0 0 1 2-2h13a2 2 0 0 1 2 2V15a2 2 0 0 1-2 2H17M7 13.5h10v7H7z',
  refresh: 'M19.5 12a7.5 7.5 0 1 1-2.5-5.6l2.5 2.3M19.5 4v4.7h-4.7',
  rewind: 'M20 6.5v11L12 12zM11 6.5v11L3 12z',
  search: `${circle(10.5, 10.5, 6.5)}M15.3 15.3L20 20`,
  send: 'M4 4.5L21 12 4 19.5 6.5 12zM6.5 12H13',
  settings: `M10.3 3h3.4l.5 2.5 2.3 1.4 2.4-.9 1.8 3-2 1.7v2.6l2 1.7-1.8 3-2.4-.9-2.3 1.4-.5 2.5h-3.4l-.5-2.5-2.3-1.4-2.4.9-1.8-3 2-1.7v-2.6L3.3 9l1.8-3 2.4.9 2.3-1.4z${circle(12, 12, 2.7)}`,
  share: `${circle(6, 12, 2.5)}${circle(17.5, 5.7, 2.5)}${circle(17.5, 18.3, 2.5)}M8.2 10.8l7.1-3.9M8.2 13.2l7.1 3.9`,
  shoppingCart: `M3 4h2.5L8 15.5h10L20.5 7.5H6.3${circle(9, 19.3, 0.9)}${circle(17, 19.3, 0.9)}`,
  skipNext: 'M6 6.5v11l8.5-5.5zM18 6v12',
  skipPrevious: 'M18 6.5v11L9.5 12zM6 6v12',
  star: STAR,
  starHalf: STAR,
  starOff: STAR,
  stop: box(6, 6, 12, 12),
  upload: `M12 15V4M7.5 8.5L12 4l4.5 4.5${TRAY}`,
  visibility: EYE,
  visibilityOff: EYE + STRIKE,
  volumeDown: `${SPEAKER}M15 9.2a4 4 0 0 1 0 5.6`,
  volumeMute: SPEAKER,
  volumeOff: `${SPEAKER}M15.5 9.5l5 5M20.5 9.5l-5 5`,
  volumeUp: `${SPEAKER}M15 9.2a4 4 0 0 1 0 5.6M17.8 6.3a8 8 0 0 1 0 11.4`,
  warning: 'M12 3.5L21.5 20h-19zM12 10v4.5M12 17.2v.1',
};

export type IconName = keyof typeof STROKES;

/** An icon that is on is filled, and its twin that is off is not. */
export const FILLS: Partial<Record<IconName, string>> = {
  favorite: HEART,
  star: STAR,
  starHalf: 'M12 3.5v13.9l-5.4 2.9 1.1-6.1-4.5-4.3 6.1-.8z',
};

/** Stands for a name that the catalogue lacks, and keeps its place in the layout. */
export const UNKNOWN_ICON = circle(12, 12, 4);

export const VIDEO_ICON = `${RING}M10 8.5v7l5.5-3.5z`;

export const isIconName = (name: string): name is IconName => Object.hasOwn(STROKES, name);
