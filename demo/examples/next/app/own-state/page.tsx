'use client';
import { useChat } from '@ai-sdk/react';
import type { ReactNode } from 'react';
import { AIRenderer } from 'outkit-elements/react';
import { Forecast } from '../forecast';

export default function Page(): ReactNode {
  const { messages, status, sendMessage, stop } = useChat();
  const headers = { authorization: 'Bearer secret' };
  const isBusy = status === 'submitted' || status === 'streaming';
  return (
    <main>
      {messages.map((message) => (
        <AIRenderer
          key={message.id}
          className={message.role}
          message={message}
          streaming={isBusy && message.role === 'assistant' && message === messages.at(-1)}
          toolViews={{ get_forecast: 'forecast' }}
          components={{ forecast: Forecast }}
        />
      ))}
      <button onClick={() => (isBusy ? stop() : sendMessage({ text: 'Will it rain?' }, { headers }))}>
        {isBusy ? 'Stop' : 'Ask'}
      </button>
    </main>
  );
}
