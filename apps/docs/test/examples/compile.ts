import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root, type Block } from './collect.js';
import { statedResult } from './stated.mjs';

const OPTIONS = {
  target: 'es2023',
  lib: ['es2023', 'dom'],
  module: 'nodenext',
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  strict: true,
  verbatimModuleSyntax: true,
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
};

/** JavaScript has no annotations, so it is not held to the rules against an implicit `any`. */
const isImplicitAny = ({ code }) => code >= 7000 && code < 7100;

/** Checks all blocks as one program in the project's folder, and gives each one's errors. */
export function typeErrors(blocks: Block[], folder: string): string[][] {
  const paths = blocks.map(({ code, language }, i) => {
    const path = join(folder, `typed-${i}.${language}`);
    writeFileSync(path, code);
    return path;
  });
  const program = ts.createProgram(paths, ts.convertCompilerOptionsFromJson(OPTIONS, root).options);
  return blocks.map(({ file, line, language }, i) => {
    const source = program.getSourceFile(paths[i]);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .filter((error) => language === 'ts' || !isImplicitAny(error))
      .map(({ start, messageText }) => {
        const where = line + source.getLineAndCharacterOfPosition(start).line;
        return `${file}:${where} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
  });
}

/** The expression that a comment after a statement speaks of. */
function subjectOf(statement) {
  if (ts.isVariableStatement(statement)) {
    const [{ name, initializer }] = statement.declarationList.declarations;
    return ts.isIdentifier(name) ? initializer : undefined;
  }
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const isLog =
    ts.isCallExpression(expression) && expression.expression.getText() === 'console.log';
  return isLog ? expression.arguments[0] : expression;
}

/** The block as JavaScript, in which each stated result goes through the runner's `stated`. */
export function runnable({ code, file, line }: Block): string {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const checked = source.statements.reduceRight((text, statement) => {
    const subject = subjectOf(statement);
    const comment = /^ *\n? *\/\/ (.*)/.exec(code.slice(statement.end))?.[1];
    if (!subject || !comment) return text;
    const where = `${file}:${line + source.getLineAndCharacterOfPosition(statement.end).line}`;
    const claim = JSON.stringify({ comment, where });
    const [before, after] = [text.slice(0, subject.getStart()), text.slice(subject.end)];
    if (/^throws\b/.test(comment)) {
      return `${before}await statedError(async () => (${subject.getText()}), ${claim})${after}`;
    }
    return statedResult(comment) ? `${before}stated(${subject.getText()}, ${claim})${after}` : text;
  }, code);
  const compilerOptions = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(checked, { compilerOptions }).outputText;
}
