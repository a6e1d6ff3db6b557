import { Readable } from 'node:stream';

/** Answers a request of `node:http` with a function from a web `Request` to a `Response`. */
export async function answerWith(handle, request, response) {
  const { method, headers, socket } = request;
  const gone = new AbortController();
  response.on('close', () => response.writableEnded || gone.abort());
  const body = method === 'POST' ? Readable.toWeb(request) : null;
  const url = `http://${socket.localAddress}${request.url}`;
  const reply = await handle(new Request(url, { method, headers, body, duplex: 'half', signal: gone.signal }));
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
}
