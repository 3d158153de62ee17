// One process of a deployment: the Redis example of docs/server.md, on a free port that it prints.
import { alias, FROM_SOURCE } from './aliases.ts';
import { serve } from './http.ts';

alias(FROM_SOURCE);
const { handler } = await import(process.argv[2]);
console.log(await serve({ after() {} }, handler));
