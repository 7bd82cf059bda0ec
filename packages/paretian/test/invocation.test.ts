import { expect, test } from 'vitest';
import { invocation } from '../../../scripts/invocation.mjs';

test('the scripts quote words for the shell of Windows, and use no shell elsewhere', () => {
  const args = ['pack', 'C:\\R & D\\', '', 'a"b', '%OS%'];
  expect(invocation('pnpm', args, 'win32')).toEqual({
    file: String.raw`pnpm pack "C:\R & D\\" "" "a""b" ""^%"OS"^%""`,
    args: [],
    shell: true,
  });
  expect(invocation('C:\\Program Files\\node.exe', args, 'win32').shell).toBe(false);
  expect(invocation('pnpm', args, 'linux')).toEqual({ file: 'pnpm', args, shell: false });
});
