// Calls the observers that run in the browser.

const inPage =
  (file, name) =>
  (page, ...input) =>
    page.evaluate(
      async ([path, name, input]) => (await import(path))[name](...input),
      [`/test/released/observe/${file}`, name, input],
    );

export const tour = inPage('tour.js', 'tour');
export const tokensInEffect = inPage('tokens.js', 'tokensInEffect');
export const workingNames = inPage('members.js', 'workingNames');
