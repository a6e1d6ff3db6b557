import { execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { findPostgres } from './find-postgres.mjs';

/** Starts a PostgreSQL of its own in a temporary folder. It listens only on a socket in that folder. */
export function openPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'cell-elements-'));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(join(findPostgres(), program), ['-D', 'data', ...args], {
      ...user,
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });

  run('initdb', '--username=test', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync');
  run('pg_ctl', 'start', '--wait', '--log=log', '-o', `-F -p 5432 -h '' -k '${folder}' -c timezone=UTC -c jit=off`);
  const pool = new pg.Pool({ host: folder, port: 5432, user: 'test', database: 'postgres', ssl: false });
  const queryOn = (client) => async (sql, parameters) => (await client.query(sql, parameters)).rows;

  return {
    dialect: 'postgres',
    query: queryOn(pool),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        const result = await work(queryOn(client));
        await client.query('COMMIT');
        return result;
      } catch (error) {
        await client.query('ROLLBACK');
        throw error;
      } finally {
        client.release();
      }
    },
    async close() {
      // The pool's connections may still be closing when the server stops.
      await pool.on('error', () => null).end();
      run('pg_ctl', 'stop', '--mode=fast');
      rmSync(folder, { recursive: true });
    },
  };
}
