// The Connect button: OAuth 2's authorization code, with PKCE. The type's script trades the code for tokens.

import { type CallbackReply, callbackRequest } from '#shared/api/connectors.ts';
import { CALLBACK_PATH } from '#shared/connectors/callback.ts';
import { httpUrlOf } from '#shared/http/url.ts';
import { toText } from '#shared/values/text.ts';
import { digestOf, newSecret } from '../auth/secrets.ts';
import { Refusal } from '../refusal.ts';
import { connectorNamed } from './connectors.ts';
import { originOf } from './origin.ts';
import type { Route } from './route.ts';
import type { Services } from './services.ts';

const AUTHORIZATION_MINUTES = 15;

export function oauthRoutes(route: Route, { store, dispatcher: { pool }, settings }: Services): void {
  route(
    'POST /api/connectors/:name/authorize',
    { who: 'admin', summary: 'Begin to connect by OAuth', gives: '`{url}`, to send the browser to.' },
    async ({ params, request }) => {
      const { name, type: typeName, open } = await connectorNamed(store, params.name);
      const type = await store.types.head(typeName);
      if (type?.authorization !== 'code')
        throw new Refusal(409, `A connector of the type "${typeName}" needs no Connect.`);
      const setting = (key: string): string =>
        toText(open[key] ?? type.parameters.find((each) => each.name === key)?.default ?? null).trim();
      const address = setting('authorizationUrl');
      const url = httpUrlOf(address);
      if (!url) {
        throw new Refusal(
          422,
          `"authorizationUrl" must be an address that starts with http:// or https://, but it is "${address}".`,
        );
      }

      const verifier = newSecret();
      const state = `${newSecret()}.${Buffer.from(name).toString('base64url')}`;
      const redirectUri = originOf(request, settings) + CALLBACK_PATH;
      await store.vault.beginAuthorization(name, {
        state,
        verifier,
        redirectUri,
        expiresAt: Date.now() + AUTHORIZATION_MINUTES * 60_000,
      });
      const query = {
        response_type: 'code',
        client_id: setting('clientId'),
        scope: setting('scope'),
        redirect_uri: redirectUri,
        state,
        code_challenge: digestOf(verifier),
        code_challenge_method: 'S256',
      };
      for (const [key, value] of Object.entries(query)) if (value !== '') url.searchParams.set(key, value);
      // OpenID Connect grants a refresh token only to those who ask for consent.
      if (query.scope.split(' ').includes('offline_access') && !url.searchParams.has('prompt'))
        url.searchParams.set('prompt', 'consent');
      return { url: url.href };
    },
  );

  route(
    'POST /api/oauth/callback',
    {
      who: 'admin',
      summary: 'Finish connecting, with what the service sent back',
      body: callbackRequest,
      gives: '`{connector, trial}`, with `trial` as from a test.',
    },
    async ({ body: { state, code } }): Promise<CallbackReply> => {
      const connector = Buffer.from(state.split('.')[1] ?? '', 'base64url').toString();
      const begun = await store.vault.takeAuthorization(connector, state);
      if (!begun) {
        throw new Refusal(
          400,
          `This sign-in is used up, older than ${AUTHORIZATION_MINUTES} minutes, or not from here. Press Connect again.`,
        );
      }
      const instanceJson = JSON.stringify({ code, code_verifier: begun.verifier, redirect_uri: begun.redirectUri });
      return {
        connector,
        trial: await pool.leastBusy().call((remote) => remote.trial({ of: 'connection', connector, instanceJson })),
      };
    },
  );
}
