import type { FunctionComponent } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import type { View } from './views.js';

const loaded = new Map<View, FunctionComponent>();

/** Shows a view once it is downloaded. One that fails leaves the others usable. */
export function LazyView({ view }: { view: View }) {
  const [Content, setContent] = useState(() => loaded.get(view));
  const [failure, setFailure] = useState<unknown>();
  useErrorBoundary(fail);

  function fail(error: unknown) {
    console.error(error);
    setFailure(error);
  }

  useEffect(() => {
    view.load().then((component) => {
      loaded.set(view, component);
      setContent(() => component);
    }, fail);
  }, [view]);

  if (failure !== undefined) {
    return (
      <p class="error" role="alert">
        This view could not be shown. Check the connection and reload the page.{' '}
        {failure instanceof Error && <span class="note">{failure.message}</span>}
      </p>
    );
  }
  return Content ? (
    <Content />
  ) : (
    <p class="note" role="status">
      Loading…
    </p>
  );
}
