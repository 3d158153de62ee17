const LINE_LENGTH = 76;

function onOneLine(value: unknown): string {
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(onOneLine).join(', ')}]`;
  const pairs = Object.entries(value).map(([key, child]) => `${JSON.stringify(key)}: ${onOneLine(child)}`);
  return pairs.length ? `{ ${pairs.join(', ')} }` : '{}';
}

/** JSON in which whatever fits on one line stays on one. */
export function formatJson(value: unknown, indent = ''): string {
  const flat = onOneLine(value);
  if (typeof value !== 'object' || !value || flat.length + indent.length <= LINE_LENGTH) return flat;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(
    ([key, child]) => `${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}${formatJson(child, `${indent}  `)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}
