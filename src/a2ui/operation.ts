// One message from an agent, checked.
import { excerpt, isRecord, type Props } from '../core/values.js';
import { asRecord, asText } from '../data/as-type.js';
import { A2uiError } from './error.js';
import { pathOf, type Path } from './path.js';

export type Operation = { surfaceId: string } & (
  | { type: 'createSurface'; theme: Props; sendsDataModel: boolean }
  | { type: 'updateComponents'; components: unknown[] }
  | { type: 'updateDataModel'; path: Path; value: unknown }
  | { type: 'deleteSurface' }
);

const TYPES = ['createSurface', 'updateComponents', 'updateDataModel', 'deleteSurface'] as const;
/** Version 0.8 names no version, and is known by these. */
const OLD_TYPES = ['surfaceUpdate', 'dataModelUpdate', 'beginRendering'];

/** Whether `value` means to be a message, of any version. */
export const isMessage = (value: Props): boolean => [...TYPES, ...OLD_TYPES].some((type) => type in value);

/** Says so if `message` is of another version than 0.9. */
export function versionFaultOf(message: Props): string | undefined {
  const implied = OLD_TYPES.some((type) => type in message) ? '0.8' : '0.9';
  const version = String(typeof message.version === 'number' ? message.version : asText(message.version) || implied);
  if (/^v?0\.9(\.\d+)?$/.test(version)) return undefined;
  return `A2UI ${version.replace(/^v/, '').slice(0, 20)} is not supported. Have the agent send version 0.9.`;
}

export function operationOf(given: unknown): Operation {
  const message = asRecord(given);
  const fault = versionFaultOf(message);
  if (fault) throw new A2uiError(fault);
  const [type, another] = TYPES.filter((name) => isRecord(message[name]));
  if (!type || another) {
    throw new A2uiError(
      `An A2UI message needs exactly one of ${TYPES.join(', ')}: ${excerpt(JSON.stringify(given ?? null))}`,
    );
  }
  const { surfaceId, theme, sendDataModel, components, path, value } = asRecord(message[type]);
  if (typeof surfaceId !== 'string' || !surfaceId) throw new A2uiError(`${type} needs a "surfaceId".`);
  switch (type) {
    case 'createSurface':
      return { type, surfaceId, theme: asRecord(theme), sendsDataModel: sendDataModel === true };
    case 'updateComponents':
      if (!Array.isArray(components)) throw new A2uiError('updateComponents needs a list of "components".');
      return { type, surfaceId, components };
    case 'updateDataModel':
      if (path != null && typeof path !== 'string') throw new A2uiError('The "path" of updateDataModel must be text.');
      return { type, surfaceId, path: pathOf(path ?? ''), value };
    case 'deleteSurface':
      return { type, surfaceId };
  }
}
