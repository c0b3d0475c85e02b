/** Whether CORS may be why a URL didn't load: it is of another origin than the page, which is online. */
export function mayNeedCors(url: string): boolean {
  // eslint-disable-next-line no-restricted-globals -- A worker has both too, and Node, which has no CORS, has no origin.
  const [origin, isOnline] = [globalThis.origin, globalThis.navigator?.onLine];
  return !!origin && isOnline && /^(https?:)?\/\//i.test(url) && !url.startsWith(`${origin}/`);
}

/** What to say after "didn't load" of an image, whose error gives no cause. */
export const expectedImage = (url: string): string =>
  `expected the URL of an image${mayNeedCors(url) ? ', which must allow CORS since it is of another origin' : ''}.`;
