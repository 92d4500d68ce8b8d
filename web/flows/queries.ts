import { queryOptions } from '@tanstack/react-query';
import { listFlows } from '../api/flows.ts';

export const FLOWS_QUERY = queryOptions({ queryKey: ['flows'], queryFn: listFlows });
