const DEFERRED = 'defer-hydration';

/**
 * Does `work` at once, unless the element is inside a server's HTML that is marked `defer-hydration`. It then waits for
 * the framework to take the mark off, by when the page's handlers and properties are in place.
 */
export function afterHydration(element: Element, work: () => void): void {
  const marked = element.closest(`[${DEFERRED}]`);
  if (!marked) return work();
  new MutationObserver((_, observer) => {
    observer.disconnect();
    afterHydration(element, work);
  }).observe(marked, { attributeFilter: [DEFERRED] });
}
