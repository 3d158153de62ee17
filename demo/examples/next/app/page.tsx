import type { ReactNode } from 'react';
import { AIRenderer } from 'outkit-elements/react';
import { Assistant } from './assistant';

export default function Page(): ReactNode {
  return (
    <main>
      <AIRenderer blocks={[{ component: 'alert', props: { message: 'Storms are likely.' } }]} />
      <Assistant token="secret" />
    </main>
  );
}
