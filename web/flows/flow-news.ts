// Tells this browser's other tabs that a stored flow has changed.

export interface FlowNews {
  readonly name: string;
  readonly newName?: string;
}

const channel = new BroadcastChannel('flowdeck.flows');

export function announce(news: FlowNews): void {
  channel.postMessage(news);
}

/** Until the returned function is called. A tab does not hear itself. */
export function listenForNews(name: string, listener: (news: FlowNews) => void): () => void {
  const hear = ({ data }: MessageEvent<FlowNews>): void => {
    if (data.name === name) listener(data);
  };
  channel.addEventListener('message', hear);
  return () => channel.removeEventListener('message', hear);
}
