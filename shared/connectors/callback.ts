/** Of the designer, on the server's own origin. A service sends the browser back to it. */
export const CALLBACK_PATH = '/oauth/callback';
