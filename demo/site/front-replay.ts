// The markup of the front page's two panes. `front/replay.ts` plays the streams into it.
import { RECORDINGS, type Recording } from '../front/recordings.ts';
import { ENCODERS } from '../server/encoders.ts';
import { html, type Html } from './html.ts';
import { icon } from './icons.ts';

const captionOf = ({ protocol, prompting }: Recording): string =>
  `A sample answer, replayed in the wire format of ${ENCODERS[protocol]?.label}. ${prompting}`;

function choice(recording: Recording, index: number): Html {
  return html`<button
    aria-pressed="${String(index === 0)}"
    data-recording="${recording.path}"
    data-question="${recording.question}"
    data-caption="${captionOf(recording)}"
  >
    ${recording.label}
  </button>`;
}

export function replayStage(): Html {
  const [first] = RECORDINGS;
  return html`<section class="replay" aria-label="One stream, as text and as UI">
    <div class="window">
      <div class="window-bar">
        <p><span>You asked</span> <q data-shows="question">${first?.question}</q></p>
        <div class="switch needs-script" role="group" aria-label="Sample">${RECORDINGS.map(choice)}</div>
        <button class="play needs-script">${icon('resume')}<span>Replay</span></button>
      </div>
      <div class="pane before">
        <div class="pane-bar">
          <h2>What the model sends</h2>
          <div class="switch needs-script" role="group" aria-label="Show the stream as">
            <button data-view="text" aria-pressed="true">Text</button>
            <button data-view="wire" aria-pressed="false">Bytes</button>
          </div>
        </div>
        <pre class="raw-text" tabindex="0"><noscript>${first?.answer}</noscript></pre>
        <pre class="wire" tabindex="0" hidden></pre>
      </div>
      <div class="pane after">
        <div class="pane-bar">
          <h2>What your users see</h2>
          <code>&lt;outkit-renderer&gt;</code>
        </div>
        <div class="shown">
          <outkit-renderer fade></outkit-renderer>
          <noscript>This side is the kit itself, so it needs JavaScript.</noscript>
        </div>
        <span class="turns-into">${icon('arrow')}</span>
      </div>
    </div>
    <p class="caption" data-shows="caption">${first && captionOf(first)}</p>
  </section>`;
}
