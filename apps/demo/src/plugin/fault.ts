/** What is wrong with a plugin, and on which of its lines if that is known. */
export interface Fault {
  readonly message: string;
  readonly line?: number;
}

export class PluginError extends Error implements Fault {
  readonly line?: number;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** Whatever was thrown, as plain data. */
export function faultOf(thrown: unknown): Fault {
  if (thrown instanceof PluginError) return { message: thrown.message, line: thrown.line };
  if (!(thrown instanceof Error)) return { message: `The plugin threw ${String(thrown)}.` };
  const isPlain = thrown.name === 'Error' || thrown.name === 'ParetianError';
  return {
    message: isPlain ? thrown.message : `${thrown.name}: ${thrown.message}`,
    line: lineIn(thrown.stack ?? ''),
  };
}

/** The plugin's line in a stack trace. A plugin is the only code with a `blob:` address. */
export function lineIn(stack: string): number | undefined {
  const line = /blob:\S+:(\d+):\d+/.exec(stack)?.[1];
  return line === undefined ? undefined : Number(line);
}
