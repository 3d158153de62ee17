import type { ReactNode } from 'react';
import './styles.css';

export const metadata = { title: 'Outkit in Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <h1>Outkit in Next.js</h1>
        <nav>
          <a href="/">The whole chat</a> · <a href="/own-state">Answers alone, with useChat</a>
        </nav>
        {children}
      </body>
    </html>
  );
}
