import { wrap, type Remote } from 'comlink';

/** A worker that starts on first use, and that can be stopped even inside an endless loop. */
export interface Background<Api> {
  /** Resolves to `undefined` if the worker is stopped first. */
  run: <Result>(call: (api: Remote<Api>) => Promise<Result>) => Promise<Result | undefined>;
  stop: () => void;
}

export function background<Api>(createWorker: () => Worker): Background<Api> {
  let running: { worker: Worker; api: Remote<Api> } | undefined;
  const waiting = new Set<(error?: Error) => void>();

  function stop(error?: Error) {
    running?.worker.terminate();
    running = undefined;
    for (const release of waiting) release(error);
    waiting.clear();
  }

  function start() {
    const worker = createWorker();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      stop(new Error(event.message || 'The computation could not start. Reload the page.'));
    });
    return { worker, api: wrap<Api>(worker) };
  }

  return {
    run: (call) =>
      new Promise((resolve, reject) => {
        running ??= start();
        const release = (error?: Error) => {
          if (error) reject(error);
          else resolve(undefined);
        };
        waiting.add(release);
        void call(running.api)
          .then(resolve, reject)
          .finally(() => waiting.delete(release));
      }),
    stop: () => {
      stop();
    },
  };
}
