// The server's side of the HTTP protocol.
import type { RowChange, SaveReply } from '../../model/paged/changes.js';
import type { RowsReply, RowsRequest } from '../../model/paged/protocol.js';
import { parseExactly, toJson } from './exact-json.js';
import { badPart, checkObject, RequestError } from './request-error.js';
import { FORM_TYPE, fromQuery } from './rows-query.js';

interface Source {
  fetchRows(request: Partial<RowsRequest>): Promise<RowsReply>;
  saveChanges(changes: readonly RowChange[]): Promise<SaveReply>;
}

export async function serveRows(
  request: Request,
  source: Source,
  { bodyBytes, onError }: { bodyBytes: number; onError: (error: unknown) => void },
): Promise<Response> {
  const { method, signal } = request;
  if (method !== 'GET' && method !== 'POST') return reply(405, { error: 'Use GET or POST.' }, { Allow: 'GET, POST' });
  try {
    const query = new URL(request.url).searchParams;
    if (method === 'POST') {
      const type = request.headers.get('Content-Type')?.split(';')[0].trim().toLowerCase();
      // Another site can post a form without CORS permission, but not JSON. So a form can only read.
      if (type === 'application/json') return await save(source, await readBody(request, bodyBytes));
      if (type !== FORM_TYPE) throw badPart('The Content-Type', type, ['application/json', FORM_TYPE]);
      for (const [name, value] of new URLSearchParams(await readBody(request, bodyBytes))) query.append(name, value);
    }
    return reply(200, await source.fetchRows({ ...fromQuery(query), signal }));
  } catch (error) {
    if (error instanceof RequestError) return reply(400, { error: error.message });
    if (!signal.aborted) onError(error);
    return reply(500, { error: 'The database could not answer.' });
  }
}

async function save(source: Source, body: string): Promise<Response> {
  const json = parseExactly(body);
  if (json === undefined) throw new RequestError('The body is not JSON.');
  const answer = await source.saveChanges(checkObject('The body', json).changes as RowChange[]);
  return reply(answer.conflicts ? 409 : 200, answer);
}

/** Stops at the limit, whatever length the request states. */
async function readBody(request: Request, limit: number): Promise<string> {
  const reader = request.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let size = 0, part; (part = (await reader?.read())?.value);) {
    if ((size += part.length) > limit) {
      reader?.releaseLock();
      throw new RequestError(`The body is larger than ${limit} bytes.`);
    }
    text += decoder.decode(part, { stream: true });
  }
  return text + decoder.decode();
}

function reply(status: number, body: unknown, headers = {}): Response {
  const usual = {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-store',
    'X-Content-Type-Options': 'nosniff',
  };
  return new Response(toJson(body), { status, headers: { ...usual, ...headers } });
}
