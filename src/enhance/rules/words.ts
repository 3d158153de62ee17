// The words that count as evidence for or against a promotion. An entry is a fragment of a regular
// expression, and a `*` after a letter stands for any ending.

/** The letters of the scripts in which a word ends at a space. In other scripts a word matches wherever it stands. */
const LETTER = '[a-zà-öø-ɏа-яёḁ-ỹ]';

const oneOf = (words: string[]): string => `(?:${words.join('|').replaceAll('*', `${LETTER}*`)})(?!${LETTER})`;
/** Matches any of `words` as a whole word, in any letter case. */
export const anyWord = (words: string[]): RegExp => new RegExp(`(?<!${LETTER})${oneOf(words)}`, 'i');
/** Matches text that starts with any of `words`. */
export const firstWord = (words: string[]): RegExp => new RegExp(`^${oneOf(words)}`, 'i');
export const list = (commaSeparated: string): string[] => commaSeparated.trim().split(/,\s+/);

/** Before a list, these make its items alternatives, whatever they look like. */
export const OFFERS_CHOICE = anyWord(
  list(`options, alternatives, either, any of, any one of, one of these, choose, pick, depend*, I could, I can,
    optionen, alternativ*, opciones, opzioni, opções, варианты, вариантов, 选项, 選択肢, 옵션, 대안`),
);

/** Before a list, these make it a collection of advice or a ranking. */
export const ANNOUNCES_COLLECTION = anyWord(
  list(`tips, ways, reasons, ideas, mistakes, habits, rules, things, practices, principles, top, best, better,
    rank*, any order, tipps, gründe, ideen, consejos, razones, conseils, raisons, consigli, dicas, porady,
    ipuçları, mẹo, совет*, причин*, способ[ыо]в?, иде[ий], рекомендаци*, نصائح, 建议, 技巧, 原因, 贴士, コツ, 理由, ポイント,
    팁, 이유`),
);

/** Before a list, these make it a procedure. */
export const ANNOUNCES_PROCEDURE = anyWord(
  list(`steps, step[- ]by, how to, here['’]s how, how you, instructions, procedure, walkthrough, directions,
    do the following, voici comment`),
);
/** These call the items themselves steps, which "how to" and "step by step" do not. */
export const NAMES_STEPS = anyWord(
  list(`steps, instructions, procedure, directions, step.by.step (?:guide|process), schritte?n?, anleitung,
    pasos, étapes, passos, passaggi, kroki, kroków, adımlar*, các bước, шаг(?:и|ов|ам|ами),
    пошагов*, этап(?:ы|ов), инструкция, خطوات, 步骤, 手順, ステップ, 단계(?!별 (?:개요|특징)), 절차`),
);
/** Before a list, these make its items measures to pick from, one part of a plan, or the parts of an explanation. */
export const LOOSENS_STEPS = anyWord(
  list(`some, several, a few, techniques, strategies, considerations, suggestions, factors, troubleshooting, including, taken, can take, unternehmen, 可以尝试,
    (?:initial|immediate|preventive|practical|actionable) steps, expla*, analy*, breakdown,
    einige, erklärung, algunos, estrategias, explica*, quelques, alcuni, spiegazione, alguns, kilka, bazı, một số,
    некоторые, несколько шагов, объяснени*, بعض, 一些, 解释, 策略, いくつか, 解説, 몇 가지, 전략`),
);
/** A line or a heading such as "To reset it:". */
export const STATES_GOAL = /^(#+ )?to \w+/im;

/** A label that starts with one of these is advice that holds at all times, and no step. */
export const MAXIM = firstWord(list(`never, always, don['’]t, do not, avoid, be, keep, stay, prefer, consider`));

const ACTION_VERBS = list(`add, apply, attach, bake, boil, build, calculate, check, choose, clean, clear, click,
  clone, close, compile, compute, configure, confirm, connect, convert, cook, copy, create, cut, delete, deploy,
  determine, download, drain, drop, edit, enable, enter, export, fetch, fill, find, finish, fit, gather, generate, go, heat, import,
  initiali[sz]e, insert, install, launch, let, load, locate, log, measure, mix, move, navigate, obtain, open, pack,
  paste, place, plot, plug, pour, preheat, prepare, press, publish, pull, push, rinse, run, save, select, send, serve, set,
  sign, solve, start, stop, store, submit, substitute, switch, take, test, tighten, turn, unplug, update, upload, verify,
  wait`);
/** A label that tells the reader to do something, or to do it again. */
export const ACTION = firstWord(ACTION_VERBS.map((verb) => `(?:re)?${verb}`));

/** In a label or before a list, these make its figures metrics. */
export const METRIC = anyWord(
  list(`revenue, sales, users?, customers?, growth, rate, margin, profit, churn, retention, conversions?, visits,
    visitors, views, orders, sign-?ups, subscribers, downloads, uptime, metrics, kpis?, results, highlights, figures,
    numbers, performance, umsatz, gewinn, nutzer, kunden, kennzahlen, ingresos, ventas, usuarios, clientes,
    chiffre d['’]affaires, ventes, utilisateurs, ricavi, utenti, receita, vendas, przychody, gelir, doanh thu, выручка,
    прибыль, пользователи, показатели, الإيرادات, 营收, 利润, 用户数, 指标, 売上, 利益, ユーザー数, 指標, 매출, 이익, 지표`),
);

/** Before a list, these make its labels points in time. */
export const SPEAKS_OF_TIME = anyWord([
  ...list(`histor, timeline, chronolog, milestone, roadmap, schedule, agenda, itinerary, career, evol, moments,
    story`).map((stem) => `${stem}*`),
  ...list(`events?, dates, years, life, plan, geschichte, zeitplan, histoire, storia, história, cronolog*, tarihçe,
    lịch sử, истори*, хронолог*, расписание, تاريخ, 历史, 历程, 时间线, 日程, 歴史, 年表, 沿革, 역사, 연혁, 일정`),
]);

/** Before a text that is set apart, these make it something for the reader to send or to publish. */
export const NAMES_DRAFT = anyWord(
  list(`draft, e-?mail, letter, post, tweet, caption, entwurf, beitrag, borrador, correo, carta, publicación,
    brouillon, courriel, lettre, bozza, lettera, rascunho, e-posta, письм[оа], поста?, черновик, رسالة, 邮件, 文案, 草稿,
    メール, 投稿文, 메일, 초안, 게시글`),
);

/** These open a letter and nothing else. */
export const FORMAL_GREETING = firstWord(
  list(`dear, sehr geehrte*, liebe[rs]?, estimad*, querid*, ch[eè]re?s?, madame, monsieur, gentile, egregio, prezad*,
    szanown*, sayın, kính gửi, уважаем*, дорог(?:ой|ая|ие), عزيزي, 尊敬的, 亲爱的, 拝啓, 친애하는, 존경하는`),
);

/** These open a letter, but an answer may also greet its reader so. */
export const CASUAL_GREETING = firstWord(
  list(`hi, hello, hey, hallo, guten tag, hola, bonjour, salut, ciao, buongiorno, olá, cześć, dzień dobry, merhaba,
    (?:xin )?chào, привет, здравствуйте, добрый день, مرحب, .{0,12}(?:您好|你好|经理|老师|先生|女士), 안녕하세요`),
);

/** These close a letter. */
export const SIGN_OFF = firstWord(
  list(`sincerely, yours, (?:best |kind |warm )?regards, mit freundlichen, (?:viele|liebe|beste) grüße, atentamente,
    saludos, cordialement, cordiali saluti, atenciosamente, z poważaniem, saygılarımla, trân trọng, с уважением,
    مع خالص, 此致, 祝好, 敬具, .{0,20}よろしくお願い, 감사합니다`),
);

const EVENT_VERBS = [
  ...list(`\\w{3,}ed, was, were, began, became, built, won, fell, took, made`),
  ...list(`land, open, launch, begin, end, win, arrive, start, join, move, die, become, release, publish,
    introduce`).map((verb) => `${verb}e?s`),
];
/** An item that tells of something that happened: a verb in lower case after its subject, or a "first". */
export const TELLS_EVENT = new RegExp(`\\s(?:${EVENT_VERBS.join('|')})\\b|\\bfirst\\b`);

/** An item that recommends something, as in a list of model numbers that look like years. */
export const ADVISES = anyWord(
  list(`best, good, ideal, great, fine, cheap*, easy, easie\\w+, if you, your?, works for, meant for, used for,
    used by`),
);

/** In a title after the last step, these begin what is said of all the steps. */
export const NAMES_AFTERWORD = anyWord(
  list(`summary, notes, tips, budget, considerations, complete, full, additional, tipps, zusammenfassung, consejos,
    resumen, conseils, résumé, советы, 贴士, 总结, まとめ, 팁, 요약, 전체`),
);
