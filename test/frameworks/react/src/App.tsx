import { useState, type ReactNode } from 'react';
import { AIRenderer, useBlockStream } from 'outkit-elements/react';

export function App(): ReactNode {
  const { blocks, design, isStreaming, feedResponse } = useBlockStream();
  const [status, setStatus] = useState('');

  function ask(): void {
    fetch('/api/stream')
      .then(feedResponse)
      .catch((error: Error) => setStatus(error.message));
  }

  return (
    <>
      <button onClick={ask}>Ask</button>
      <AIRenderer
        className="answer"
        theme="auto"
        blocks={blocks}
        design={design}
        streaming={isStreaming}
        placeholder={<p>Nothing yet.</p>}
        onInteraction={({ component, action }) => setStatus(`${component}: ${action}`)}
      />
      <output>{status}</output>
    </>
  );
}
