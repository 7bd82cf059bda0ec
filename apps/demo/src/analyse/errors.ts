import { transferHandlers } from 'comlink';
import { ParetianError } from 'paretian';

/** Comlink sends only an error's message from a worker. This sends its advice along. */
export function sendAdviceWithErrors(): void {
  const handler = transferHandlers.get('throw');
  if (!handler) return;
  transferHandlers.set('throw', {
    ...handler,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      if (!(value instanceof ParetianError)) return handler.serialize(thrown);
      const { name, message, finding, advice, subject } = value;
      return [{ isError: true, value: { name, message, finding, advice, subject } }, []];
    },
  });
}
