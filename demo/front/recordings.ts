// The streams that the front page replays. The answers are written for it, and every figure in them is made up.
import { ENCODERS, frame } from '../server/encoders.ts';

export interface Recording {
  /** Where the site serves it. */
  path: string;
  label: string;
  question: string;
  /** The name of its encoder. */
  protocol: string;
  /** What the model had to be told. */
  prompting: string;
  answer: string;
}

const FENCE = '```';
const NO_PROMPT = 'Plain markdown, with no special prompt.';

export const RECORDINGS: Recording[] = [
  {
    path: 'streams/report.txt',
    label: 'A report',
    question: 'How did the shop do last quarter?',
    protocol: 'openai',
    prompting: NO_PROMPT,
    answer: `It was your **best quarter so far**, thanks to online sales.

- **Revenue:** $1.84M (+12%)
- **Orders:** 23,410 (+8%)
- **Return rate:** 4.1% (+0.6 pt)

| Channel | Revenue | Orders | Growth |
|---|---|---|---|
| Online | $1.00M | 13,920 | +34% |
| Shops | $714K | 8,650 | -7% |
| Wholesale | $125K | 840 | -3% |

**Tip:** Most returns are shoes that did not fit, so a size guide is the cheapest fix.`,
  },
  {
    path: 'streams/how-to.txt',
    label: 'A how-to',
    question: 'I committed to main by mistake. What now?',
    protocol: 'gemini',
    prompting: NO_PROMPT,
    answer: `### Step 1: Keep the commit on a new branch

${FENCE}bash
git branch my-feature
${FENCE}

### Step 2: Move main back by one commit

${FENCE}bash
git reset --keep HEAD~1
git switch my-feature
${FENCE}

**Warning:** If you have already pushed, use \`git revert\` instead.`,
  },
  {
    path: 'streams/chart.txt',
    label: 'A chart',
    question: 'When did online sales pass the shops?',
    protocol: 'anthropic',
    prompting: 'The kit’s prompt has taught the model to write blocks.',
    answer: `In **July**, and the gap has grown every month since.

${FENCE}outkit
{
  "component": "chart",
  "props": {
    "type": "line",
    "unit": "$",
    "labels": ["Apr", "May", "Jun", "Jul", "Aug", "Sep"],
    "series": [
      { "name": "Online", "data": [218000, 246000, 271000, 302000, 331000, 368000] },
      { "name": "Shops", "data": [305000, 298000, 284000, 252000, 239000, 223000] }
    ]
  }
}
${FENCE}`,
  },
];

/** The body that the provider would send. */
export function wireOf({ protocol, answer }: Recording): string {
  const encoder = ENCODERS[protocol];
  if (!encoder) throw new Error(`There is no encoder for the protocol "${protocol}".`);
  return encoder
    .events([{ text: answer }], { cutShort: false })
    .map((event) => frame(encoder, event))
    .join('');
}
