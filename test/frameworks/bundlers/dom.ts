// Compiles only while tag names and events are typed, and the kit's declarations need no other package's.
import 'outkit-elements';
import 'outkit-elements/chat';

const renderer = document.createElement('outkit-renderer');
renderer.feedText('Hello');
// @ts-expect-error There is no such theme.
renderer.theme = 'blue';

renderer.addEventListener('outkit-interaction', ({ detail }) => {
  console.log(detail.blockIndex.toFixed());
  // @ts-expect-error There is no such field.
  console.log(detail.verb);
});

addEventListener('outkit-complete', ({ detail }) => console.log(detail.blocks.length));

await document.querySelector('outkit-chat')?.send('Hello');
