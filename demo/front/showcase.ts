// A few of the gallery's blocks, on the front page.
import { html, render } from 'lit';
import { EXAMPLES } from '../gallery-examples.ts';
import { find } from '../shell/find.ts';

const COLUMNS = [['chart donut'], ['timeline', 'checkbox'], ['card', 'alert']];

const blocksOf = (titles: string[]): object[] =>
  titles.flatMap((wanted) => EXAMPLES.find(({ title }) => title === wanted)?.block ?? []);

render(
  COLUMNS.map((titles) => html`<outkit-renderer .blocks=${blocksOf(titles)}></outkit-renderer>`),
  find('.showcase', HTMLElement),
);
