// Leads to the flows that a closed tab left unsaved, also to one that has since been renamed or deleted.
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { flowPath } from '../api/flows.ts';
import { Banner } from '../ui/Banner.tsx';
import { Button } from '../ui/Button.tsx';
import { findLeftovers, LEFTOVERS_QUERY } from './leftovers.ts';

export function LeftoverBanners(): ReactElement | null {
  const { data = [] } = useQuery({ queryKey: LEFTOVERS_QUERY, queryFn: () => findLeftovers(), gcTime: 0 });
  if (data.length === 0) return null;
  return (
    <div className="overflow-hidden rounded-xl border border-b-0 border-warn/25">
      {[...new Set(data.map(({ name }) => name))].map((name) => (
        <Banner
          key={name}
          tone="warn"
          actions={
            <Button small onClick={() => navigate(flowPath(name))}>
              See them
            </Button>
          }
        >
          This browser has changes to “{name}” that were not saved.
        </Banner>
      ))}
    </div>
  );
}
