import type { BrowserContext } from 'playwright-core';

/** Reports errors and failed requests, and blocks and reports requests that leave `origin`. */
export async function watchForProblems(
  context: BrowserContext,
  origin: string,
  report: (problem: string) => void,
): Promise<void> {
  context.on('console', (message) => {
    if (message.type() === 'error') report(`Console error: ${message.text()}`);
  });
  context.on('weberror', (event) => report(`Page error: ${event.error().stack ?? event.error()}`));
  context.on('response', (response) => {
    if (response.status() >= 400) report(`Status ${response.status()}: ${response.url()}`);
  });
  context.on('requestfailed', (request) => {
    const reason = request.failure()?.errorText;
    // Leaving a page or stopping a worker calls off what it was still loading.
    if (reason !== 'net::ERR_ABORTED') report(`Failed request (${reason}): ${request.url()}`);
  });
  await context.route(
    (url) => url.protocol.startsWith('http') && url.origin !== origin,
    (route) => {
      report(`Request to another host: ${route.request().url()}`);
      return route.abort('aborted');
    },
  );
}
