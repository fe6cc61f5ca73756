// Sends a request to the worker that validates, and blocks until it answers.

import type { MessagePort, Worker } from 'node:worker_threads';
import { builtin } from '../../base/builtin';
import { MarkupError } from '../../base/markup-error';
import type { Reply, Request, WorkerData } from './messages';

/** In milliseconds. A test's own timeout cannot end the wait, since the thread is blocked. */
const TIMEOUT = 60_000;

/** The worker's first code. It also replies if its module cannot load or it exits, since the blocked main thread gets no events. */
const BOOTSTRAP = `
  const { port, signal, url } = require('node:worker_threads').workerData;
  const reply = (message) => {
    port.postMessage(message);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  };
  const crash = (error) => reply({ kind: 'crashed', cause: String(error) });
  process.on('exit', () => crash('it exited'));
  const loading = import(url);
  loading.catch(() => {});
  port.on('message', (request) => loading.then(({ answer }) => reply(answer(request))).catch(crash));
`;

interface Connection {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

type Threads = typeof import('node:worker_threads');

/** Kept on Node's own module, since Jest gives each test file new globals. So a process has one worker. */
function connections(threads: Threads): Map<string, Connection> {
  const key = Symbol.for('markup-matchers.workers');
  return ((threads as { [key]?: Map<string, Connection> })[key] ??= new Map<string, Connection>());
}

function connect(threads: Threads, url: string): Connection {
  const { port1: port, port2 } = new threads.MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkerData = { port: port2, signal, url };
  // Without the flags and loaders of the runner, some of which need this thread to answer.
  const options = { eval: true, workerData, transferList: [port2], execArgv: [], env: {} };
  const worker = new threads.Worker(BOOTSTRAP, options);
  // An error has been reported as a crash or a timeout by the time that this thread hears of it.
  worker.on('error', () => undefined).unref();
  port.unref();
  return { worker, port, signal };
}

/** Has the module at `url` answer in a worker, and waits for it. */
export function askWorker(
  url: string,
  request: Request,
  timeout = TIMEOUT,
): Exclude<Reply, { kind: 'crashed' }> {
  const threads = builtin('node:worker_threads') as Threads;
  const open = connections(threads);
  const connection = open.get(url) ?? connect(threads, url);
  open.set(url, connection);
  const { worker, port, signal } = connection;
  Atomics.store(signal, 0, 0);
  port.postMessage(request);
  Atomics.wait(signal, 0, 0, timeout);
  const reply = threads.receiveMessageOnPort(port)?.message as Reply | undefined;
  if (reply && reply.kind !== 'crashed') return reply;
  open.delete(url);
  port.close();
  void worker.terminate();
  const cause = reply
    ? `failed: ${reply.cause}`
    : `gave no answer within ${timeout / 1000} seconds`;
  throw new MarkupError('limit', `The worker that validates against a schema ${cause}.`);
}
