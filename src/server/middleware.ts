import type { CatalogOptions } from '../blocks/offer.js';
import { catalogPrompt } from '../blocks/index.js';
import type { LanguageModelMiddleware } from './optional-types.js';

/** Middleware for `wrapLanguageModel` that adds the catalogue to the system prompt. */
export function outkitMiddleware(options: CatalogOptions = {}): LanguageModelMiddleware {
  return {
    specificationVersion: 'v3',
    async transformParams({ params }) {
      // Structured output has a schema to follow, which instructions to write markdown would contradict.
      if (params.responseFormat?.type === 'json') return params;
      const catalog = catalogPrompt(options);
      const [first, ...rest] = params.prompt;
      if (first?.role !== 'system') {
        return { ...params, prompt: [{ role: 'system', content: catalog }, ...params.prompt] };
      }
      if (first.content.includes(catalog)) return params;
      // Many chat templates accept only one system message.
      return { ...params, prompt: [{ ...first, content: `${first.content}\n\n${catalog}` }, ...rest] };
    },
  };
}
