// Small flows for tests.
export const card = (id: string, brick: string, inputs = {}) => ({ id, brick, inputs });
export const script = (id: string, source: string) => card(id, 'script.run', { script: source });
export const flowOf = (...cards: unknown[]) => ({ name: 'Test', cards });
export const named = (name: string, source = '1') => ({ name, cards: [script('value', source)] });

export const ECHO = flowOf(script('echo', '$.input'));
export const SPINNING = flowOf(script('spin', 'while (true) {}'));
export const FAULTY = flowOf(card('early', 'object.construct', { value: '{{late.output}}' }), script('late', '1'));

/** One comparison, which cannot give way, of lists that hold 2^60 items. It first asks `url`, to show that it is near. */
export const stuckAfter = (url: string) =>
  flowOf(
    card('ask', 'http.request', { url }),
    script('same', 'def a = [], b = []\n60.times { a = [a, a]; b = [b, b] }\na == b'),
  );

/** Posts to `url`/1, `url`/2 and `url`/3 in turn, and gives the three replies. */
export const threeRequests = (url: string) =>
  flowOf(
    card('replies', 'list.map', {
      list: [1, 2, 3],
      flo: [card('post', 'http.request', { url: `${url}/{{item}}`, method: 'POST' }), script('reply', '$.post.body')],
    }),
  );

/** A flow with a webhook at its name. */
export const hooked = (path: string, cards: unknown[], more = {}) => ({
  name: path,
  trigger: { type: 'webhook', path, ...more },
  cards,
});
