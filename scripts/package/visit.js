/** Opens `url` in a new tab. Resolves to the page, the paths that it asks for, in order, and what goes wrong in it. */
export async function visit(browser, url) {
  const page = await browser.newPage();
  const requests = [];
  const problems = [];
  page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const isBad =
      message.type() === 'error' || (message.type() === 'warn' && !/GL Driver|GPU stall/.test(message.text()));
    if (isBad) problems.push(`${message.text()} ${message.location().url ?? ''}`);
  });
  await page.goto(url, { timeout: 120_000 });
  return { page, requests, problems };
}

/** A page with no margin, which asks for no icon. */
export const html = (body) =>
  `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,"><body style="margin: 0">${body}</body></html>`;
