import {once} from 'node:events';
import {createServer} from 'node:http';
import type {AddressInfo} from 'node:net';
import sirv from 'sirv';

export interface Served {
  /** With no trailing slash, and without `base`. */
  origin: string;
  close: () => void;
}

export interface ServeOptions {
  /** Default: any free port. */
  port?: number;
  /** The path that the folder appears under. */
  base?: string;
  headers?: Record<string, string>;
}

/** Serves a folder on this machine only, reading it afresh at each request. */
export async function serve(
  folder: string,
  {port = 0, base = '/', headers = {}}: ServeOptions = {},
): Promise<Served> {
  const files = sirv(folder, {dev: true});
  const server = createServer((request, response) => {
    if (!`${request.url}/`.startsWith(base)) return void response.writeHead(404).end();
    request.url = `/${request.url!.slice(base.length)}`;
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    files(request, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
