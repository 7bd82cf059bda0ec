// Runs one statement in DuckDB on one thread. The result is held by DuckDB, and not copied out.
import { DuckDBInstance } from '@duckdb/node-api';

const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
const connection = await instance.connect();
await connection.run(process.argv[2]);
