import { drawIcon } from './icons.js';

export const ARROW_UP = drawIcon('M12 19V5.5M7 10.5l5-5 5 5');
export const ARROW_DOWN = drawIcon('M12 5v13.5M7 13.5l5 5 5-5');
