import { codeSample } from './code-sample.ts';
import { replayStage } from './front-replay.ts';
import { html, type Html } from './html.ts';
import { icon, type IconName } from './icons.ts';
import type { Page } from './layout.ts';
import { SUMMARY } from './llms.ts';
import type { Group } from './manual.ts';
import { FRONT_PAGE, pageOf } from './paths.ts';

const BACKENDS = [
  'AI SDK',
  'OpenAI',
  'Anthropic',
  'Gemini',
  'Ollama',
  'LangGraph',
  'AG-UI',
  'Bedrock',
  'Your own JSON',
];

const RENDERER_SAMPLE = `<script type="module" src="/node_modules/outkit-elements/dist/cdn/outkit.js"></script>

<outkit-renderer src="/api/stream"></outkit-renderer>`;

const CHAT_SAMPLE = `<outkit-chat
  api="/api/chat"
  assistant-name="Scout"
  avatar="🧭"
></outkit-chat>`;

const FEATURES: { icon: IconName; title: string; text: string; path: string }[] = [
  {
    icon: 'blocks',
    title: 'Markdown becomes UI',
    text: 'Tables sort, steps line up and figures become tiles. It happens in the browser, with no second call to a model.',
    path: 'docs/markdown.html',
  },
  {
    icon: 'plug',
    title: 'Your backend stays as it is',
    text: 'The protocol is detected from the stream, along with its tool calls, its reasoning and its sources.',
    path: 'docs/backends.html',
  },
  {
    icon: 'code',
    title: 'Any framework, or none',
    text: 'They are standard elements, with types for React, Vue and Svelte. Your own components can stand inside an answer.',
    path: 'docs/frameworks.html',
  },
  {
    icon: 'resume',
    title: 'Made for real connections',
    text: 'Half-written marks never show. A dropped stream resumes or offers Retry, and keeps what has arrived.',
    path: 'docs/protocols.html',
  },
  {
    icon: 'shield',
    title: 'Model output stays data',
    text: 'Raw HTML shows as text, and an image loads only from a host that you allow, or when the reader asks.',
    path: 'docs/security.html',
  },
  {
    icon: 'bolt',
    title: 'Quick on long answers',
    text: 'Each new piece costs only its own length, and charts, math and highlighting load on first use.',
    path: 'docs/performance.html',
  },
];

const hero = html`<section class="hero">
  <h1>Any AI stream in. <em>Rich UI out.</em></h1>
  <p>
    Web Components that turn a streamed answer into tables, charts, forms and whole chats. One tag, with the backend and
    the framework that you already have.
  </p>
  <div class="calls">
    <a class="button primary" href="docs/get-started.html">Get started ${icon('arrow')}</a>
    <a class="button" href="playground.html">Open the playground</a>
  </div>
</section>`;

const features = html`<section>
  <h2>The hard parts are done</h2>
  <ul class="features">
    ${FEATURES.map(
      (feature) =>
        html`<li>
          ${icon(feature.icon)}
          <h3><a href="${feature.path}">${feature.title}</a></h3>
          <p>${feature.text}</p>
        </li>`,
    )}
  </ul>
</section>`;

async function wholeProgram(): Promise<Html> {
  return html`<section class="whole-program">
    <h2>That takes two lines</h2>
    <p>Point the tag at your endpoint. There is no build step, no adapter to choose and no hosted service.</p>
    ${await codeSample(RENDERER_SAMPLE, 'html title="index.html"')}
    <ul class="backends" aria-label="Some of the streams that it reads">
      ${BACKENDS.map((name) => html`<li>${name}</li>`)}
      <li><a href="docs/backends.html">Find yours ${icon('arrow')}</a></li>
    </ul>
  </section>`;
}

async function assistant(): Promise<Html> {
  const abilities = [
    'Tool calls, approvals and reasoning',
    'Many conversations, in the browser or on your server',
    'Attachments, editing, Stop and Retry',
    'Your colours and fonts, in light and dark',
  ];
  return html`<section class="split">
    <div>
      <h2>A whole assistant is one more tag</h2>
      <p>Put it in the page, or let it open from a corner as a popup.</p>
      <ul class="abilities">
        ${abilities.map((ability) => html`<li>${icon('check')}${ability}</li>`)}
      </ul>
      ${await codeSample(CHAT_SAMPLE, 'html')}
      <p class="onward">
        <a href="docs/chat.html">Read about the chat ${icon('arrow')}</a>
        <a href="theme.html">Make a theme ${icon('arrow')}</a>
      </p>
    </div>
    <div class="assistant needs-script"></div>
  </section>`;
}

function blockList({ articles }: Group): Html {
  return html`<section>
    <h2>${articles.length} blocks, and room for yours</h2>
    <p>Each one streams, follows your theme, and also works alone as an element.</p>
    <div class="showcase needs-script"></div>
    <div class="chips">${articles.map(({ source, name }) => html`<a href="${pageOf(source)}">${name}</a>`)}</div>
  </section>`;
}

const closing = html`<section class="closing">
  <h2>See your first answer in five minutes</h2>
  <p>If a coding assistant sets it up for you, give it <a href="llms.txt">llms.txt</a>.</p>
  <div class="calls">
    <a class="button primary" href="docs/get-started.html">Get started ${icon('arrow')}</a>
    <a class="button" href="playground.html#paste">Try your own stream</a>
  </div>
</section>`;

export async function frontPage(blocks: Group): Promise<Page> {
  return {
    path: FRONT_PAGE,
    title: 'outkit-elements · Any AI stream in, rich UI out',
    description: SUMMARY,
    kind: 'front',
    content: html`${[hero, replayStage(), await wholeProgram(), features, await assistant(), blockList(blocks), closing]}`,
    script: 'front.ts',
    styles: ['styles/front.css', 'styles/replay.css'],
  };
}
