/** Whether CORS may be why a URL didn't load: it is of another origin than the page, which is online. */
export const mayNeedCors = (url: string): boolean =>
  /^(https?:)?\/\//i.test(url) &&
  !!globalThis.origin &&
  globalThis.navigator.onLine &&
  !url.startsWith(`${globalThis.origin}/`);

/** What to say after "didn't load" of an image, whose error gives no cause. */
export const expectedImage = (url: string): string =>
  `expected the URL of an image${mayNeedCors(url) ? ', which must allow CORS since it is of another origin' : ''}.`;
