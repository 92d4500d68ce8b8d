/** The options of a query that is asked once each time that its screen is opened, since the screen then takes over. */
export const ONCE_A_VISIT = { gcTime: 0, staleTime: Number.POSITIVE_INFINITY, structuralSharing: false };
