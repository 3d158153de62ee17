// Shows readers where they are, in the sidebar and in the table of contents.
import { find } from './find.ts';

/** A section is the current one once its heading is this near the top of the window. */
const READING_LINE_PX = 140;
const SCROLL_KEY = 'site-sidebar';

/** Scrolls `list` alone. `scrollIntoView` would also move the page, and the place where the Tab key starts. */
function reveal(link: Element, list: Element): void {
  const { top, bottom } = link.getBoundingClientRect();
  const box = list.getBoundingClientRect();
  if (top < box.top || bottom > box.bottom) list.scrollTop += top - box.top - box.height / 2;
}

/** The sidebar stays where it was on the last page, unless that hides this one. */
export function revealCurrentPage(): void {
  const sidebar = find('.sidebar', HTMLElement);
  try {
    sidebar.scrollTop = Number(sessionStorage.getItem(SCROLL_KEY));
    sidebar.addEventListener('click', () => sessionStorage.setItem(SCROLL_KEY, String(sidebar.scrollTop)));
  } catch {
    // Where storage is forbidden, it starts at its top.
  }
  const current = sidebar.querySelector('li [aria-current="page"]');
  if (current) reveal(current, sidebar);
}

export function followHeadings(): void {
  const list = document.querySelector('.contents > div');
  if (!list) return;
  const links = [...list.querySelectorAll('a')];
  const headings = links.map(({ hash }) => document.getElementById(decodeURIComponent(hash.slice(1))));

  const mark = (): void => {
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const line = isAtEnd ? innerHeight : READING_LINE_PX;
    const current = links[headings.findLastIndex((heading) => heading && heading.getBoundingClientRect().top < line)];
    for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
    if (current) reveal(current, list);
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}
