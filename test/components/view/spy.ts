import { one } from '../../support/dom.js';

/** A view that shows its props as JSON, and records what happens to it. It throws in the step that `failsIn` names. */
export function spy({ failsIn = '', when = () => true } = {}) {
  const log = { created: [], updated: [], destroyed: 0, hosts: [], containers: [] };
  const mayFail = (step, props) => {
    if (step === failsIn && when(props)) throw new Error(`Failed in ${step}`);
  };
  function view(container, firstProps, firstHost) {
    mayFail('create', firstProps);
    log.created.push(firstProps);
    log.hosts.push(firstHost);
    log.containers.push(container);
    container.textContent = JSON.stringify(firstProps);
    return {
      update(props, host) {
        mayFail('update', props);
        log.updated.push(props);
        log.hosts.push(host);
        container.textContent = JSON.stringify(props);
      },
      destroy() {
        log.destroyed++;
        mayFail('destroy');
      },
    };
  }
  return Object.assign(view, { log });
}

export const lifeOf = ({ log }) => ({ created: log.created.length, destroyed: log.destroyed });

/** Whether the container is laid out where the first element that matches `selector` is. */
export function showsInside(container, root, selector) {
  const inner = container.getBoundingClientRect();
  const outer = one(root, selector).getBoundingClientRect();
  // A block that is fading in stands a little lower than its place.
  const middle = inner.top + inner.height / 2;
  return inner.height > 0 && middle > outer.top && middle < outer.bottom;
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Collects what `console.warn` gets during each test of the suite that calls this. */
export function collectWarnings() {
  const warnings = [];
  const { warn } = console;
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (text, error) => warnings.push(`${text} ${error?.message}`);
  });
  afterEach(() => {
    console.warn = warn;
  });
  return warnings;
}
