import { once } from 'node:events';
import { createServer } from 'node:http';

/** An HTTP server on a free port of this machine. */
export class LoopbackServer {
  url = '';
  protected readonly listener = createServer();

  stop(): void {
    this.listener.close();
    this.listener.closeAllConnections();
  }

  protected async listen(): Promise<void> {
    await once(this.listener.listen(0, '127.0.0.1'), 'listening');
    const address = this.listener.address();
    this.url = `http://127.0.0.1:${typeof address === 'object' && address?.port}`;
  }
}
