/**
 * A button that goes away when it is pressed, such as Unpin or Close gap, would leave the keyboard at the top of the
 * page. The focus goes to the card that held it, or else to the map.
 */
export function keepFocus(root: HTMLElement): void {
  let held: { element: Element; card: HTMLElement | null } | undefined;
  root.addEventListener("focusin", ({ target }) => {
    if (target instanceof Element) held = { element: target, card: target.closest(".details") };
  });
  new MutationObserver(() => {
    if (!held || held.element.isConnected) return;
    const next = held.card?.isConnected ? held.card : root.querySelector<HTMLElement>(".map");
    held = undefined;
    if (document.activeElement === document.body) next?.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}
