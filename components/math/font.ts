/** The name under which the kit's math font is known to the document. */
export const FONT_FAMILY = 'Outkit Math';

/** How long formulas stay hidden for the font. After that they show in another, and change when it comes. */
const MAX_WAIT_MS = 2000;

/** A font made from bytes is no request, so a content security policy has no say in it. Shadow roots see it too. */
async function addFont(): Promise<void> {
  const { FONT_DATA } = await import('./font-data.js');
  const binary = atob(FONT_DATA);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  document.fonts.add(await new FontFace(FONT_FAMILY, bytes).load());
}

let waiting: Promise<void> | undefined;

/** Loads the font once. Resolves when it is ready, has failed or is late: a formula can do without it. */
export function waitForFont(): Promise<void> {
  waiting ??= new Promise((resolve) => {
    setTimeout(resolve, MAX_WAIT_MS);
    addFont().then(resolve, () => resolve());
  });
  return waiting;
}
