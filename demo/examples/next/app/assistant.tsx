'use client';
import { useState, type ReactNode } from 'react';
import { Chat } from 'outkit-elements/react';
import { Forecast } from './forecast';

export function Assistant({ token }: { token: string }): ReactNode {
  const [status, setStatus] = useState('');
  return (
    <Chat
      api="/api/chat"
      mode="popup"
      headers={{ authorization: `Bearer ${token}` }}
      suggestions={['Will it rain?']}
      toolViews={{ get_forecast: 'forecast' }}
      components={{ forecast: Forecast }}
      onStatus={({ status }) => setStatus(status)}
    >
      <output slot="footer">{status}</output>
    </Chat>
  );
}
