import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { LOOPBACK } from '../../tests/integration/support/server.ts';

export interface SlowProxy {
  readonly port: number;
  /** Added to each round trip, half on the way there and half on the way back. */
  roundTripMs: number;
  close(): void;
}

/** Stands between a client and a server on loopback, as a long way would. */
export async function startSlowProxy(serverPort: number): Promise<SlowProxy> {
  const sockets = new Set<Socket>();

  function forward(from: Socket, to: Socket, notBefore: number): void {
    let inOrder: Promise<unknown> = Promise.resolve();
    const later = (act: () => void) => {
      const due = Math.max(performance.now(), notBefore) + proxy.roundTripMs / 2;
      inOrder = inOrder.then(async () => {
        const wait = due - performance.now();
        if (wait > 0) await delay(wait);
        act();
      });
    };
    sockets.add(from.setNoDelay());
    from.on('data', (chunk) => later(() => to.write(chunk)));
    from.on('end', () => later(() => to.end()));
    from.on('error', () => later(() => to.destroy()));
    from.on('close', () => sockets.delete(from));
  }

  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect({ host: LOOPBACK, port: serverPort, allowHalfOpen: true });
    // TCP's own greeting is a round trip too.
    forward(client, upstream, performance.now() + proxy.roundTripMs);
    forward(upstream, client, 0);
  });
  await new Promise<void>((resolve) => server.listen(0, LOOPBACK, resolve));
  const proxy: SlowProxy = {
    port: (server.address() as AddressInfo).port,
    roundTripMs: 0,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
  return proxy;
}
