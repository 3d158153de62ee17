/** Two connected clients of the `redis` package, or anything with these of their methods. */
export interface RedisClients {
  publisher: {
    get(key: string): Promise<unknown>;
    set(key: string, value: string, options?: { EX?: number }): Promise<unknown>;
    publish(channel: string, message: string): Promise<unknown>;
  };
  subscriber: {
    subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
    unsubscribe(channel: string): Promise<unknown>;
  };
  /** Keeps applications on one Redis apart; `outkit` by default. */
  keyPrefix?: string;
}

export function checkClients({ publisher, subscriber }: RedisClients): void {
  if (!publisher?.publish || !subscriber?.subscribe) {
    throw new TypeError('"resume" must be true, or { publisher, subscriber }: two connected Redis clients.');
  }
  // Only ioredis has this method.
  if ('defineCommand' in publisher || 'defineCommand' in subscriber) {
    throw new TypeError('"resume" takes clients of the "redis" package. Those of ioredis take other arguments.');
  }
}

/** The same clients, reporting a failure where they would reject. */
export function reporting({ publisher, subscriber }: RedisClients, report: (error: unknown) => void): RedisClients {
  return {
    publisher: {
      get: (key) => publisher.get(key).catch(report),
      set: (key, value, options) => publisher.set(key, value, options).catch(report),
      publish: (channel, message) => publisher.publish(channel, message).catch(report),
    },
    subscriber: {
      subscribe: (channel, listener) => subscriber.subscribe(channel, listener).catch(report),
      unsubscribe: (channel) => subscriber.unsubscribe(channel).catch(report),
    },
  };
}
