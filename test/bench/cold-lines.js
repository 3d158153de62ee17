// The lines about a cold page, and about what loads on first use. `lines.js` says what a line is.
import { holdParts } from '../support/round-trips.js';
import { usualAnswers } from './answers.js';
import { longestTask, measure } from './browser.js';

const SLOWDOWN = 4;

const SALES = { labels: ['May', 'June', 'July'], series: [{ name: 'Sales', data: [42, 57, 51] }] };
const CHART = `\`\`\`outkit\n${JSON.stringify({ c: 'chart', p: SALES })}\n\`\`\`\n`;
const FORMULA = 'The roots are $x = \\frac{-b \\pm \\sqrt{b^2 - 4ac}}{2a}$, if $a \\ne 0$.\n';
const CODE = '```python\ndef greet(name):\n    return "Hello, " + name\n```\n';

const answers = usualAnswers(8);

const inColdPage = (meter, scenario, texts) => (kit) =>
  measure({ kit, meter, file: 'cold-page.js', scenario, input: [texts] });

async function longestSlowTask(session, work) {
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  return longestTask(session, work);
}

/** How many blocks stay a skeleton if no lazy part ever comes. */
async function waitingBlocks(_session, work, page) {
  const parts = await holdParts(page);
  await work();
  await parts.settle();
  return page.locator('.skeleton').count();
}

const roundTripsUntil = (selector) => async (_session, work, page) => {
  const parts = await holdParts(page);
  await work();
  const trips = await parts.countTrips();
  await page.locator(selector).first().waitFor();
  return trips;
};

export const COLD_LINES = [
  {
    work: `8 real answers with code, math and a chart, in a cold page ${SLOWDOWN} times slower: longest task in ms`,
    own: inColdPage(longestSlowTask, 'fromCold', [CODE, FORMULA, CHART, ...answers]),
    goals: [{ limit: 100 }],
  },
  {
    work: '8 real answers with code and math, in a cold page: blocks of text that wait for a lazy part',
    own: inColdPage(waitingBlocks, 'afterFirstLoad', [CODE, FORMULA, ...answers]),
    goals: [{ limit: 0 }],
  },
  ...[
    ['a first chart', CHART, '.plot'],
    ['a first formula', FORMULA, 'math'],
    ['first coloured code', CODE, 'pre .string'],
  ].map(([what, text, selector]) => ({
    work: `Round trips before ${what}`,
    own: inColdPage(roundTripsUntil(selector), 'afterFirstLoad', [text]),
    goals: [{ limit: 1 }],
  })),
];
