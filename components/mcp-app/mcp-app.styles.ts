import { css } from 'lit';

export const mcpAppStyles = css`
  /* It holds the app's height itself, so that nothing moves while the frame is on the full screen or loads again. */
  .place {
    position: relative;
    box-sizing: content-box;
  }
  .sized {
    height: calc(var(--_height) + 2px);
  }
  .sized:has(.borderless) {
    height: var(--_height);
  }
  /* Most apps report their height at once. One that never does gets this, after a moment in which it may still. */
  .ready:not(.sized) {
    height: min(20em, var(--_limit));
    animation: await-height 0.3s step-end;
  }
  @keyframes await-height {
    from {
      height: 6em;
    }
  }
  .place.failed-app {
    height: 0;
  }
  .frame {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
  .borderless {
    border: 0;
    border-radius: 0;
    background: none;
  }
  /* The frame keeps its width while it waits, because the app measures itself before it shows. */
  .place:not(.ready) > .frame {
    opacity: 0;
  }
  .failed-app > .frame {
    visibility: hidden;
  }
  .waiting,
  .waiting > .skeleton {
    height: 100%;
    min-height: 6em;
    align-content: start;
    pointer-events: none;
  }
  .sized > .waiting,
  .sized .skeleton {
    min-height: 0;
    overflow: clip;
  }
  iframe {
    flex: 1;
    width: 100%;
    min-height: 0;
    border: 0;
  }
  .frame[popover] {
    position: fixed;
    width: auto;
    height: auto;
    margin: 0;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border: 0;
    border-radius: 0;
    background-color: var(--_bg);
    color: inherit;
  }
  .notice > span {
    overflow-wrap: anywhere;
  }
`;
