// The switch between light and dark. The kit's elements follow the page by themselves.

const STORAGE_KEY = 'site-theme';

export function enableThemes(): void {
  const buttons = document.querySelectorAll<HTMLElement>('[data-choose-theme]');
  const { dataset } = document.documentElement;

  function show(theme = 'system'): void {
    dataset.theme = theme;
    for (const button of buttons) button.ariaPressed = String(button.dataset.chooseTheme === theme);
  }

  function choose(theme = 'system'): void {
    show(theme);
    try {
      localStorage.setItem(STORAGE_KEY, theme);
    } catch {
      // Where storage is forbidden, the choice holds for this page alone.
    }
  }

  for (const button of buttons) button.addEventListener('click', () => choose(button.dataset.chooseTheme));
  show(dataset.theme);
}
