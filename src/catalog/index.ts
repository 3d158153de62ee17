export type { AlertProps, AlertVariant } from './blocks/alert.js';
export type { CheckboxItem, CheckboxProps } from './blocks/checkbox.js';
export type { CodeProps } from './blocks/code.js';
export type { ImageProps } from './blocks/image.js';
export type { TableColumn, TableProps, TableRow } from './blocks/table.js';
export type { TextProps } from './blocks/text.js';
export { toMarkdown } from './to-markdown.js';
