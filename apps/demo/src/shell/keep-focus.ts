/**
 * A control such as Cancel leaves the page when it is pressed, and a browser then drops the focus.
 * This hands it to the nearest part that is left: to a button of its own, or else to that part.
 */
export function keepFocusIn(root: HTMLElement): void {
  let path: HTMLElement[] = [];
  root.addEventListener('focusin', (event) => {
    path = event.composedPath().filter((target) => target instanceof HTMLElement);
  });
  root.addEventListener('pointerdown', ({ target }) => {
    if (!path.at(0)?.contains(target as Node)) path = [];
  });
  new MutationObserver(() => {
    const nearest = path.find(({ isConnected }) => isConnected);
    if (!nearest || nearest === path[0] || document.activeElement !== document.body) return;
    const heir = nearest.querySelector<HTMLElement>(':scope > button:enabled') ?? lend(nearest);
    heir.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}

/** Lets an element take the focus, until it loses it. */
function lend(element: HTMLElement): HTMLElement {
  if (element.hasAttribute('tabindex')) return element;
  element.tabIndex = -1;
  const takeBack = () => {
    element.removeAttribute('tabindex');
  };
  element.addEventListener('blur', takeBack, { once: true });
  return element;
}
