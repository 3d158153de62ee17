// The words that count the parts of a procedure or a plan, such as "Step 2", "Día 3", "第一周" or "Monday".
import { firstWord, list } from './words.js';

export type Unit = 'step' | 'day' | 'week' | 'month' | 'phase' | 'weekday';

export interface Marker {
  /** As it was written. */
  text: string;
  unit: Unit;
  number: number;
}

const MAX_MARKER_LENGTH = 40;
const HAN_DIGITS = '一二三四五六七八九十';
/** The numbers from one up, in the languages whose models spell them in a title. */
const NUMBER_WORDS = list(`one|الأولى?|первый, two|الثانية?|второй, three|الثالثة?|третий, four|الرابعة?|четв[её]ртый,
  five|الخامسة?|пятый, six|السادسة?|шестой, seven|السابعة?|седьмой, eight|الثامنة?|восьмой, nine|التاسعة?|девятый,
  ten|العاشرة?|десятый`);
/** A number, which is captured, perhaps with the other end of a range. */
const NUMBER = `(\\d{1,3}|[０-９]|[${HAN_DIGITS}]{1,3}|(?:${NUMBER_WORDS.join('|')})(?![a-z]))(?:[-–~〜]\\d{1,3})?`;

/** `#` stands for the number. */
const counted = (forms: string): RegExp =>
  new RegExp(`^(?:${list(forms).join('|').replaceAll('#', ` ?${NUMBER} ??`)})`, 'i');

const UNITS: [Unit, RegExp][] = [
  [
    'step',
    counted(`(?:step|schritt|paso|[ée]tape|passo|passaggio|stap|krok|adım|bước|шаг|الخطوة|步骤|ステップ|手順|단계)#, 第#步,
      #단계, #\\. adım`),
  ],
  [
    'day',
    counted(
      `(?:days?|tag|día|jour|giorno|dia|dzień|gün|ngày|день|اليوم)#, 第#[天日], #日目, #일 ?차, #\\. (?:gün|tag)`,
    ),
  ],
  [
    'week',
    counted(
      `(?:weeks?|woche|semanas?|semaines?|settimana|tydzień|hafta|tuần|неделя|الأسبوع)#, 第#[周週], #週目, #주 ?차`,
    ),
  ],
  ['month', counted(`(?:months?|monat|mes|mois|mese|mês|месяц)#, 第#个月, #[ヶか]月目, #개월 ?차`)],
  ['phase', counted(`(?:phase|fase|faza|aşama|giai đoạn|этап|фаза|المرحلة|阶段|フェーズ)#, 第#(?:阶段|段階)`)],
];

const WEEKDAYS = [
  `monday, montag, lunes, lundi, lunedì, segunda-feira, poniedziałek, pazartesi, понедельник, الاثنين, (?:周|星期)一, 月曜日?, 월요일`,
  `tuesday, dienstag, martes, mardi, martedì, terça-feira, wtorek, salı, вторник, الثلاثاء, (?:周|星期)二, 火曜日?, 화요일`,
  `wednesday, mittwoch, miércoles, mercredi, mercoledì, quarta-feira, środa, çarşamba, среда, الأربعاء, (?:周|星期)三, 水曜日?, 수요일`,
  `thursday, donnerstag, jueves, jeudi, giovedì, quinta-feira, czwartek, perşembe, четверг, الخميس, (?:周|星期)四, 木曜日?, 목요일`,
  `friday, freitag, viernes, vendredi, venerdì, sexta-feira, piątek, cuma, пятница, الجمعة, (?:周|星期)五, 金曜日?, 금요일`,
  `saturday, samstag, sábado, samedi, sabato, sobota, cumartesi, суббота, السبت, (?:周|星期)六, 土曜日?, 토요일`,
  `sunday, sonntag, domingo, dimanche, domenica, niedziela, pazar, воскресенье, الأحد, (?:周|星期)日, 日曜日?, 일요일`,
].map((names) => firstWord(list(names)));

function numberOf(digits: string): number {
  const number = Number(digits.normalize('NFKC'));
  if (!Number.isNaN(number)) return number;
  const spelled = NUMBER_WORDS.findIndex((words) => firstWord([words]).test(digits));
  if (spelled >= 0) return spelled + 1;
  // 十 is ten. A digit before it multiplies it, and one after it is added.
  const values = [...digits].map((digit) => HAN_DIGITS.indexOf(digit) + 1);
  return values.reduce((sum, value) => (value === 10 ? sum * 10 : sum + value));
}

/** Most text starts with no marker, which one search tells faster than one for each kind. */
const ANY_MARKER = new RegExp(
  [...UNITS.map(([, pattern]) => pattern), ...WEEKDAYS].map(({ source }) => source).join('|'),
  'i',
);

/** The marker that `text` starts with. */
export function readMarker(text: string): Marker | undefined {
  if (!ANY_MARKER.test(text.slice(0, MAX_MARKER_LENGTH))) return undefined;
  for (const [unit, pattern] of UNITS) {
    const [whole, ...captures] = pattern.exec(text) ?? [];
    const digits = captures.find(Boolean);
    if (whole && digits) return { text: whole, unit, number: numberOf(digits) };
  }
  for (const [index, names] of WEEKDAYS.entries()) {
    const [name] = names.exec(text) ?? [];
    if (name) return { text: name, unit: 'weekday', number: index + 1 };
  }
  return undefined;
}

/** Monday, Friday and Saturday, with which the plan of a week or of a weekend begins. */
const FIRST_WEEKDAYS = [1, 5, 6];

/** Whether a count can begin with this marker. */
export function mayBeFirst({ unit, number }: Marker): boolean {
  return unit === 'weekday' ? FIRST_WEEKDAYS.includes(number) : number <= 1;
}
