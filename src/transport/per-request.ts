import { OutkitError } from '../core/errors.js';

type Supplier<Value> = () => Value | undefined | Promise<Value | undefined>;

/** A value, or a function that is asked for it anew for each request, such as to refresh a token. */
export type PerRequest<Value> = Value | Supplier<Value>;

const isSupplier = <Value>(given: PerRequest<Value> | undefined): given is Supplier<Value> =>
  typeof given === 'function';

/** The value of the option `name` for one request. If its function fails, the error says which one did, and why. */
export async function valueForRequest<Value>(name: string, given?: PerRequest<Value>): Promise<Value | undefined> {
  try {
    return isSupplier<Value>(given) ? await given() : given;
  } catch (cause) {
    if (cause instanceof OutkitError) throw cause;
    const reason = String(Object(cause).message ?? cause);
    throw new OutkitError('provider', `The request’s ${name} could not be prepared: ${reason}`, undefined, { cause });
  }
}
