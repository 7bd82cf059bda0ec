import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { ParetianError } from '@paretian/core';
import type { Study } from '@paretian/study';

/** Reads a study file, or standard input for `-`. The engine checks what it holds. */
export async function readStudy(file: string): Promise<Study> {
  let json: string;
  try {
    json = file === '-' ? await text(process.stdin) : await readFile(file, 'utf8');
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT';
    const reason = isMissing
      ? 'There is no such file. Check the name and the folder.'
      : (cause as Error).message;
    throw new ParetianError('invalid-option', `Cannot read the study "${file}": ${reason}`, {
      cause,
    });
  }
  json = json.replace(/^\uFEFF/, '');
  try {
    return JSON.parse(json) as Study;
  } catch (cause) {
    const reason = (cause as Error).message.replace(
      /(?: in JSON)? at position (\d+).*/,
      (_, position: string) => ` on line ${json.slice(0, Number(position)).split('\n').length}`,
    );
    throw new ParetianError('invalid-option', `The study "${file}" is not JSON: ${reason}.`, {
      cause,
    });
  }
}
