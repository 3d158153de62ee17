export { iconButton, ICONS } from '../base/controls.js';
