import { Component, type ReactNode } from 'react';
import { Failure } from './Notice.tsx';

interface Caught {
  readonly error?: unknown;
}

/** Shows what went wrong in place of a blank page. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, Caught> {
  override state: Caught = {};

  static getDerivedStateFromError(error: unknown): Caught {
    return { error };
  }

  override render(): ReactNode {
    if (!('error' in this.state)) return this.props.children;
    return <Failure title="This page could not be shown" error={this.state.error} onRetry={() => location.reload()} />;
  }
}
