import { ParetianError } from '@paretian/core';
import { expect } from 'vitest';
import { readColumn } from '../src/index.js';

export const valuesOf = async (source, options?) => [...(await readColumn(source, options)).values];

export const codesOf = async (source, options?) =>
  (await readColumn(source, options)).warnings.map(({ code }) => code);

export async function expectRefusal(reading, code, ...phrases) {
  const error = await reading.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ParetianError);
  for (const phrase of phrases) expect(error.message).toContain(phrase);
  expect(error.code).toBe(code);
}

export async function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
