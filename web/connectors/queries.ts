import { queryOptions } from '@tanstack/react-query';
import { listConnectors, listTypes } from '../api/connectors.ts';

export const CONNECTORS_QUERY = queryOptions({ queryKey: ['connectors'], queryFn: listConnectors });

export const TYPES_QUERY = queryOptions({ queryKey: ['connector types'], queryFn: listTypes });
