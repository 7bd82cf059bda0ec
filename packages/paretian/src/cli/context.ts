/** As much of `process.stdout` as the command uses. */
export interface OutputStream {
  write(text: string): unknown;
  /** The width of the terminal, if it is one. */
  readonly columns?: number;
  readonly isTTY?: boolean;
  /** Goes over to Node's own stream of a pipe, which tells when the reader has left. */
  readonly asStream?: () => OutputStream;
}

/** Where the command writes: results to `stdout`, notes and errors to `stderr`. */
export interface Io {
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

/** What a subcommand knows before its own flags are parsed. */
export interface Context {
  readonly io: Io;
  /** The files named by `--plugin`. */
  readonly plugins: readonly string[];
  /** The words after the subcommand's name. */
  readonly words: readonly string[];
}

/** Colour is for terminals that can show it, unless `NO_COLOR` is set. */
export function usesColor({ isTTY }: OutputStream, env = process.env): boolean {
  return isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}

/** Text follows the terminal's width as far as it stays easy to read. */
export function textWidth({ columns = 0 }: OutputStream): number {
  return Math.min(100, Math.max(80, columns));
}
