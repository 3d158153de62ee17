// One or more examples of every block. Every figure in them is made up.

export interface Example {
  title: string;
  block: { component: string; props: Record<string, unknown> };
}

const example = (component: string, props: Record<string, unknown>, variant = ''): Example => ({
  title: `${component} ${variant}`.trim(),
  block: { component, props },
});

const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
const channels = [
  { name: 'Online', data: [42, 48, 55, 61, 72, 80] },
  { name: 'Shops', data: [58, 54, 53, 49, 47, 44] },
  { name: 'Partners', data: [12, 15, 14, 19, 22, 27] },
];
const shares = {
  labels: ['Rent', 'Food', 'Transport', 'Savings', 'Fun'],
  series: [{ name: 'Budget', data: [1200, 520, 180, 450, 250] }],
  unit: '€',
};

export const EXAMPLES: Example[] = [
  example('text', {
    content:
      '### Markdown\n\nWith **bold**, `code`, a [link](https://example.com), <kbd>Ctrl</kbd> and $e^{i\\pi} + 1 = 0$.\n\n' +
      '1. Lists nest\n   - like this\n2. and carry on\n\n> Quotes stand back.',
  }),
  example('table', {
    columns: ['City', 'Population', 'Rent', 'Growth'],
    rows: [
      ['Northport', '1.2M', '$1,450', '2.1%'],
      ['**Lakeside**', '860k', '$980', '3.4%'],
      ['Old Harbour', '95,000', '$720', '-0.6%'],
    ],
  }),
  example('chart', { type: 'bar', labels: months, series: channels, unit: 'orders' }, 'bar'),
  example('chart', { type: 'bar', stacked: true, labels: months, series: channels }, 'stacked'),
  example(
    'chart',
    {
      type: 'bar',
      horizontal: true,
      unit: '%',
      labels: ['Renewable energy', 'Software', 'Retail', 'Commercial property'],
      series: [{ name: 'Return this year', data: [18, 11, 6, -27] }],
    },
    'horizontal',
  ),
  example(
    'chart',
    {
      type: 'line',
      labels: months,
      unit: '°C',
      series: [
        { name: 'Coast', data: [8, 9, 12, null, 18, 22] },
        { name: 'Hills', data: [-3, -1, 4, 9, 14, 19] },
      ],
    },
    'line',
  ),
  example('chart', { type: 'area', stacked: true, labels: months, series: channels }, 'area'),
  example('chart', { type: 'pie', ...shares }, 'pie'),
  example('chart', { type: 'donut', ...shares }, 'donut'),
  example(
    'chart',
    {
      type: 'scatter',
      unit: '$',
      series: [
        {
          name: 'Flats',
          data: [
            [38, 152000],
            [52, 198000],
            [61, 251000],
            [74, 274000],
          ],
        },
        {
          name: 'Houses',
          data: [
            [88, 305000],
            [104, 391000],
            [131, 428000],
          ],
        },
      ],
    },
    'scatter',
  ),
  example('stats', {
    items: [
      { label: 'Revenue', value: '$1.84M', change: '+12%', good: true },
      { label: 'Active users', value: 48210, change: '+3%' },
      { label: 'Churn', value: '2.4%', change: '+0.3 pt', good: false },
    ],
  }),
  example('card', {
    items: [
      {
        title: 'Trail 2',
        subtitle: '$129',
        badge: 'New',
        content: 'Light, with a **rock plate**.',
        url: 'https://example.com/trail',
      },
      {
        title: 'Road 5',
        subtitle: '$99',
        content: 'Soft enough for long, slow miles on hard ground.',
        url: 'https://example.com/road',
      },
    ],
  }),
  example('keyvalue', {
    items: [
      { label: 'Order', value: '`A-20418`' },
      { label: 'Status', value: 'On its way' },
      { label: 'Arrives', value: 'Thursday, before 18:00' },
    ],
  }),
  example('steps', {
    items: [
      { title: 'Create a project', content: 'Pick a name and a region.', status: 'done' },
      { title: 'Connect a repository', content: 'Only read access is needed.', status: 'current' },
      { title: 'Deploy', content: 'Run `deploy --prod`.', status: 'pending' },
    ],
  }),
  example('timeline', {
    items: [
      { date: 'March', title: 'Private beta', content: 'Forty teams try it.' },
      { date: 'June', title: 'Public launch', content: 'Sign-up opens to all.' },
      { date: 'October', title: 'Mobile apps' },
    ],
  }),
  example('tabs', {
    items: [
      {
        label: 'macOS',
        content: 'Install it with Homebrew.',
        blocks: [{ component: 'code', props: { code: 'brew install jq', language: 'sh' } }],
      },
      { label: 'Linux', content: 'Run `sudo apt install jq`.' },
      { label: 'Windows', content: 'Run `winget install jq`.' },
    ],
  }),
  example('accordion', {
    items: [
      { label: 'Can I cancel at any time?', content: 'Yes. The plan runs to the end of the **current month**.' },
      { label: 'Where is my data kept?', content: 'In the region that you chose.' },
    ],
  }),
  example('form', {
    fields: [
      { name: 'name', label: 'Name', type: 'text', required: true },
      { name: 'guests', label: 'Guests', type: 'number', value: 2, min: 1 },
      { name: 'date', label: 'Date', type: 'date' },
      { name: 'area', label: 'Area', type: 'select', options: ['Terrace', 'Bar', 'Dining room'] },
      { name: 'sitting', label: 'Sitting', type: 'radio', options: ['Lunch', 'Dinner'], value: 'Dinner' },
      { name: 'budget', label: 'Budget a head', type: 'range', min: 20, max: 200, value: 60 },
      { name: 'notes', label: 'Notes', type: 'textarea' },
      { name: 'remind', label: 'Remind me the day before', type: 'checkbox', value: true },
    ],
    submitLabel: 'Book a table',
  }),
  example('actions', {
    items: [{ label: 'Tell me more' }, { label: 'Show an example', value: 'example' }, { label: 'Start over' }],
  }),
  example('alert', { variant: 'warning', title: 'Back up first', message: 'The migration **cannot be undone**.' }),
  example('checkbox', {
    items: [{ label: 'Passport', checked: true }, { label: 'Adapter for `type G` plugs' }, { label: 'Rain jacket' }],
  }),
  example('code', {
    language: 'python',
    filename: 'primes.py',
    code: 'def is_prime(n):\n    # Trial division is enough here.\n    return n > 1 and all(n % d for d in range(2, n))',
  }),
  example('image', {
    url: 'https://images.example.com/harbour.jpg',
    alt: 'A harbour at dawn',
    caption: 'It loads only when the reader asks.',
  }),
  example('sources', {
    items: [
      { title: 'Mountain forecast for the weekend', url: 'https://weather.example.com/bled' },
      { title: 'Trail closures and repairs', url: 'https://trails.example.org/closures' },
    ],
  }),
  example('reasoning', { content: 'Both days are free, so the **forecast** decides.' }),
  example('tool', {
    id: 'call_1',
    name: 'book_train',
    state: 'approval-requested',
    approvalId: 'a1',
    input: { to: 'Lesce-Bled', price: '€14.20' },
  }),
  example('file', { url: 'data:text/csv,city%2Crent', name: 'rents.csv', mediaType: 'text/csv' }),
];
