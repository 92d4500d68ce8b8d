// Nodes are drawn to these sizes, so that layout needs no measuring and runs without a browser.
import type { Size } from './rect.ts';

export const CARD_WIDTH = 180;
export const START_WIDTH = 156;
export const TITLE_HEIGHT = 46;
export const HEADER_HEIGHT = 20;
export const ROW_HEIGHT = 22;
/** Above the first row and below the last. */
export const BODY_PADDING = 5;
export const PORT_SIZE = 12;

export const CARD_GAP = 38;
/** Between a row of cards and the frames below it. */
export const FRAME_DROP = 36;
export const FRAME_GAP = 20;
export const FRAME_PADDING = 20;
export const FRAME_TITLE_HEIGHT = 36;
/** The corner of a frame's content, which leaves room for the cards' numbers. */
export const FRAME_INSET = { x: FRAME_PADDING, y: FRAME_TITLE_HEIGHT + 10 };
export const FOLDED_FRAME: Size = { width: 260, height: FRAME_TITLE_HEIGHT };
export const NOTE: Size = { width: 220, height: 84 };
export const LEAST_NOTE: Size = { width: 100, height: 44 };
/** The place that an empty frame keeps for its first card. */
export const VACANCY: Size = { width: CARD_WIDTH, height: 100 };
