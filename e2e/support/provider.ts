// A real OpenID provider on loopback. Its pages are our own, since those that it ships load fonts from another host.

import type { IncomingMessage, ServerResponse } from 'node:http';
import Provider from 'oidc-provider';
import { LoopbackServer } from './loopback.ts';

export const CLIENT = { id: 'flowdeck', secret: 'a secret of the client' };

const PAGE = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
<form method="post"><button>Allow</button><button formaction="?deny">Deny</button></form>`;

export class IdentityProvider extends LoopbackServer {
  /** The kind of each grant that was given a token. */
  readonly grants: unknown[] = [];

  private readonly accessTokens: string[] = [];
  private provider!: Provider;

  async start(redirectUri: string): Promise<void> {
    await this.listen();
    this.provider = new Provider(this.url, {
      clients: [
        {
          client_id: CLIENT.id,
          client_secret: CLIENT.secret,
          redirect_uris: [redirectUri],
          grant_types: ['authorization_code', 'refresh_token'],
        },
      ],
      cookies: { keys: ['a key for cookies'] },
      features: { devInteractions: { enabled: false } },
      findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
      renderError: (context, { error }) => void Object.assign(context, { body: error }),
      rotateRefreshToken: true,
      clockTolerance: 0,
      ttl: {
        // The first token is soon over, and the next outlasts any test.
        AccessToken: (_context, { gty }) => (gty.includes('refresh_token') ? 3600 : 1),
        ...Object.fromEntries(
          ['Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map((name) => [name, 3600]),
        ),
      },
    });
    this.provider.on('grant.success', ({ oidc }) => this.grants.push(oidc.params?.grant_type));
    this.provider.on('access_token.saved', ({ jti }) => this.accessTokens.push(jti));
    const serve = this.provider.callback();
    this.listener.on('request', (request, response) =>
      request.url?.startsWith('/interaction/') ? this.interact(request, response) : serve(request, response),
    );
  }

  async hasLiveToken(): Promise<boolean> {
    const found = await Promise.all(this.accessTokens.map((token) => this.provider.AccessToken.find(token)));
    return found.some((token) => token && !token.isExpired);
  }

  private async interact(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === 'GET') return void response.setHeader('content-type', 'text/html').end(PAGE);
    if (request.url?.endsWith('?deny')) {
      const refusal = { error: 'access_denied', error_description: 'Ada said no' };
      return this.provider.interactionFinished(request, response, refusal);
    }
    const grant = new this.provider.Grant({ accountId: 'ada', clientId: CLIENT.id });
    grant.addOIDCScope('openid offline_access');
    const consent = { grantId: await grant.save() };
    return this.provider.interactionFinished(request, response, { login: { accountId: 'ada' }, consent });
  }
}
