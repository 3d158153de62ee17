// Prints a server's HTML for an <AIRenderer> whose props are the argument, as JSON.
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { AIRenderer } from 'outkit-elements/react';

process.stdout.write(renderToString(createElement(AIRenderer, JSON.parse(process.argv[2]))));
