// A value of any shape as one of a known type. A value of another type gives an empty one.
import { isRecord, type Props } from '../core/values.js';

export const asRecord = (value: unknown): Props => (isRecord(value) ? value : {});
export const asRecords = (value: unknown): Props[] => (Array.isArray(value) ? value.filter(isRecord) : []);
export const asText = (value: unknown): string => (typeof value === 'string' ? value : '');
