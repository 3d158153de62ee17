// The answers that the playground streams. Every figure in them is made up.

export type Move =
  | { text: string }
  | { reasoning: string }
  | { tool: string; input: object; output?: unknown; needsApproval?: boolean }
  | { source: { title: string; url: string } };

export interface Sample {
  label: string;
  moves: Move[];
}

const fence = (tag: string, body: string): string => `\`\`\`${tag}\n${body}\n\`\`\``;
const blocks = (...list: object[]): string => fence('outkit', JSON.stringify(list));

const comparison = `## Which database plan fits?

For **40,000 monthly users** the *Team* plan is the best value: it is the cheapest one with point-in-time recovery.

| Plan | Price | Storage | Connections | Recovery |
|---|---|---|---|---|
| Starter | $19 | 10 GB | 60 | None |
| **Team** | $85 | 100 GB | 400 | 7 days |
| Scale | $420 | 750 GB | 1,500 | 30 days |
| Dedicated | $1.2k | 2 TB | 5,000 | 90 days |

> [!WARNING]
> Changing plan restarts the database. Expect about 30 seconds without connections.

### Before you switch

- [x] Compare the plans
- [ ] Take a snapshot with \`db snapshot create\`
- [ ] Raise the pool size

${fence(
  'ts title="db.ts"',
  `// Leave room for migrations and the console.
export const pool = createPool({
  url: process.env.DATABASE_URL,
  max: 350,
});`,
)}`;

const report = `## Third quarter in brief

Revenue grew for the **third quarter running**, and online sales passed the shops for the first time.

${blocks(
  {
    component: 'stats',
    props: {
      items: [
        { label: 'Revenue', value: '$1.84M', change: '+12%', good: true },
        { label: 'Orders', value: '23,410', change: '+8%', good: true },
        { label: 'Returns', value: '4.1%', change: '+0.6 pt', good: false },
      ],
    },
  },
  {
    component: 'chart',
    meta: { title: 'Revenue by channel' },
    props: {
      type: 'bar',
      unit: '$',
      labels: ['Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep'],
      series: [
        { name: 'Online', data: [228000, 246000, 271000, 302000, 331000, 368000] },
        { name: 'Shops', data: [305000, 298000, 294000, 288000, 279000, 272000] },
      ],
    },
  },
)}

**Tip:** Returns rose with online orders. A size guide on the product page is the cheapest fix.

${blocks({ component: 'actions', props: { items: ['Break it down by region', 'Why did returns rise?'] } })}`;

const lists = `## A short history of the web

- **1989**: A proposal for linked documents is written at CERN.
- **1993**: The Mosaic browser shows images beside text.
- **1996**: CSS parts a page's look from its structure.
- **2020**: Every major browser runs Web Components.

To publish a page of your own, follow these steps:

1. **Create a file.** Name it \`index.html\`.
2. **Write the page.** A title and one paragraph are enough.
3. **Upload it.** Any static host will do.

What that costs:

- **Domain**: $12 a year
- **Hosting**: Free
- **Time**: 20 minutes

These were plain markdown lists. An ordinary one stays as it is:

- cheap
- quick
- yours`;

const science = String.raw`## Compound interest

Savings of $1,000 at a rate $r$, compounded $n$ times a year, grow to

$$
A = P\left(1 + \frac{r}{n}\right)^{nt} \xrightarrow{\;n \to \infty\;} Pe^{rt}
$$

so at 5% they are worth $1,647 after ten years.[^1]

${fence('mermaid', 'flowchart LR\n  Balance --> Interest --> New[New balance] --> Balance')}

[^1]: Compounded monthly, before tax.`;

const blockJson = JSON.stringify([
  { c: 'text', p: { content: 'Two **weekend trips** fit your budget.' } },
  {
    c: 'card',
    p: {
      items: [
        { title: 'Lisbon', subtitle: 'From €210', badge: 'Best value', content: 'Trams, tiles and the Atlantic.' },
        { title: 'Ljubljana', subtitle: 'From €245', content: 'A castle above a car-free centre.' },
      ],
    },
  },
  {
    c: 'form',
    p: {
      fields: [
        { name: 'city', label: 'City', type: 'select', options: ['Lisbon', 'Ljubljana'], required: true },
        { name: 'date', label: 'Leaving on', type: 'date' },
        { name: 'flexible', label: 'My dates are flexible', type: 'checkbox' },
      ],
      submitLabel: 'Find flights',
    },
  },
]);

const agent: Move[] = [
  { reasoning: 'The forecast decides this, so I will look up **both days** and check whether the ridge path is open.' },
  {
    tool: 'get_forecast',
    input: { place: 'Lake Bled', days: 2 },
    output: { saturday: 'Rain, 11 °C', sunday: 'Sun, 17 °C' },
  },
  { tool: 'search_web', input: { query: 'Lake Bled ridge path status' }, output: { results: 2 } },
  { source: { title: 'Mountain forecast for the weekend', url: 'https://weather.example.com/bled' } },
  { source: { title: 'Trail closures and repairs', url: 'https://trails.example.org/closures' } },
  { text: 'Go on **Sunday**. Saturday brings rain all day [1], and the ridge path opens again that evening [2].' },
  { tool: 'book_train', input: { to: 'Lesce-Bled', date: 'Sunday', price: '€14.20' }, needsApproval: true },
];

export const SAMPLES: Record<string, Sample> = {
  comparison: { label: 'Markdown with a table', moves: [{ text: comparison }] },
  report: { label: 'Charts inside prose', moves: [{ text: report }] },
  agent: { label: 'An agent with tools', moves: agent },
  lists: { label: 'Lists that become blocks', moves: [{ text: lists }] },
  science: { label: 'Math and a diagram', moves: [{ text: science }] },
  json: { label: 'Block JSON', moves: [{ text: blockJson }] },
};
