// What the kit shows for a stored chat and for saved blocks.

export const STORAGE_KEY = 'released';

/** Opens `stored` in a chat. Gives its messages, and the blocks and words of each. */
export function openChat(page, stored) {
  return page.evaluate(
    async ([storageKey, text]) => {
      const { add, partsNamed, unfold, wordsOf, descendants } = window.helpers;
      localStorage.setItem(storageKey, text);
      const chat = await add('outkit-chat', { storageKey });
      await unfold(chat);
      const views = descendants(chat).filter(({ part }) => part.contains('question') || part.contains('answer'));
      const shown = views.map((view) => {
        const renderer = descendants(view).find(({ localName }) => localName === 'outkit-renderer');
        const pressed = partsNamed(view, 'button').filter(({ ariaPressed }) => ariaPressed === 'true');
        return {
          words: wordsOf(view),
          blocks: renderer?.blocks,
          accent: renderer && getComputedStyle(partsNamed(renderer, 'surface')[0]).getPropertyValue('--outkit-primary'),
          pressed: pressed.map(({ ariaLabel }) => ariaLabel),
        };
      });
      return JSON.parse(JSON.stringify({ messages: chat.messages, shown }));
    },
    [STORAGE_KEY, JSON.stringify(stored)],
  );
}

/** Assigns `blocks` to a renderer. Gives the words and the kit's elements that show. */
export function showBlocks(page, blocks) {
  return page.evaluate(async (blocks) => {
    const { add, descendants, unfold, wordsOf } = window.helpers;
    const renderer = await add('outkit-renderer', { blocks });
    await unfold(renderer);
    const tags = descendants(renderer).map(({ localName }) => localName);
    const shown = { words: wordsOf(renderer), tags: [...new Set(tags.filter((tag) => tag.startsWith('outkit-')))] };
    renderer.remove();
    return shown;
  }, blocks);
}
