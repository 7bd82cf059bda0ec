import { summaryQuery, type SummaryQueryOptions } from '@paretian/order-stats';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addFlags } from '../flags.js';

const OPTIONS = {
  column: { type: 'text', help: 'The column of numbers. Required.' },
  dialect: {
    type: 'choice',
    choices: ['duckdb', 'postgres', 'spark'],
    help: 'The engine that will run the query. Required.',
  },
  by: { type: 'text', help: 'A column whose values each get a summary.' },
  schema: { type: 'text', help: 'The schema that holds the table.' },
  catalog: { type: 'text', help: 'The catalog or database that holds the schema.' },
  keep: {
    type: 'integer',
    help: 'How many values stay exact at each end: by default 22,500, and fewer in a small group.',
    min: 1,
  },
} as const;

const EXAMPLES = `
Examples:
  paretian sql claims --column loss --dialect postgres | psql --csv > summary.csv
  paretian analyze summary.csv --summary
  paretian sql calls --schema logs --column ms --by service --dialect spark`;

export function configure(command: Command, { io }: Context): Promise<void> {
  command.argument('<table>', 'The name of a table or view. A dot in it is part of the name.');
  const given = addFlags(command, 'Options:', { name: 'sql', options: OPTIONS });
  command.addHelpText('after', EXAMPLES).action((table: string) => {
    io.stdout.write(`${summaryQuery({ ...given, table } as SummaryQueryOptions)}\n`);
  });
  return Promise.resolve();
}
