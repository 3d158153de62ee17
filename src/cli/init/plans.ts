// What `outkit init` writes, and what it leaves to the user, for each kind of project.
import { chatPageOf } from '../base/page.js';
import * as backends from './backends.js';
import * as components from './components.js';
import type { Kind, Project } from './project.js';

export interface Plan {
  name: string;
  /** Contents by path. */
  files: Record<string, string>;
  /** What is left for the user to do. */
  steps: string[];
}

const API = '/api/chat';
const STANDALONE_API = backends.SERVER_ORIGIN + API;
const SERVER_FILE = 'outkit-server.mjs';
const START_SERVER = `Start the backend: node --env-file=.env ${SERVER_FILE}`;
const PAGE = chatPageOf('Chat', '/outkit.global.js');

const isTyped = (project: Project): boolean => project.has('tsconfig.json');
const placeComponent = (path: string): string => `Put the component in ${path} on a page.`;

type SourceFile = [path: string, content: string];

/** For a framework that has server routes of its own. */
function withRoute(name: string, [path, component]: SourceFile, [routePath, route]: SourceFile): Plan {
  return { name, files: { [path]: component, [routePath]: route }, steps: [placeComponent(path)] };
}

/** For a framework that runs only in the browser, and so needs a server beside it. */
function withServer(name: string, path: string, component: string): Plan {
  const files = { [path]: component, [SERVER_FILE]: backends.standaloneServer({ servesPage: false }) };
  return { name, files, steps: [START_SERVER, placeComponent(path)] };
}

function nextPlan(project: Project): Plan {
  const { has } = project;
  const root = has('src') && !has('app') && !has('pages') ? 'src/' : '';
  const language = isTyped(project) ? 'ts' : 'js';
  return withRoute(
    'Next.js',
    [`${root}components/OutkitChat.${language}x`, `'use client';\n\n${components.reactComponent(API)}`],
    has(`${root}pages`) && !has(`${root}app`)
      ? [`${root}pages/api/chat.${language}`, backends.nextPagesRoute]
      : [`${root}app/api/chat/route.${language}`, backends.nextRoute],
  );
}

function astroPlan(): Plan {
  const plan = withRoute(
    'Astro',
    ['src/components/OutkitChat.astro', components.astroComponent(API)],
    ['src/pages/api/chat.ts', backends.astroRoute],
  );
  return { ...plan, steps: [...plan.steps, 'To build the site, give it a server adapter: npx astro add node'] };
}

function vueRoot({ dependsOn, has }: Project): string {
  if (!dependsOn('nuxt')) return 'src/';
  return has('app') ? 'app/' : '';
}

function vuePlan(project: Project): Plan {
  const component = components.vueComponent(STANDALONE_API, { isTyped: isTyped(project) });
  return withServer('Vue', `${vueRoot(project)}components/OutkitChat.vue`, component);
}

export const PLANS: Record<Kind, (project: Project) => Plan> = {
  next: nextPlan,
  astro: astroPlan,
  angular: () => withServer('Angular', 'src/app/outkit-chat.component.ts', components.angularComponent(STANDALONE_API)),
  sveltekit: () =>
    withRoute(
      'SvelteKit',
      ['src/lib/OutkitChat.svelte', components.svelteComponent(API)],
      ['src/routes/api/chat/+server.js', backends.svelteKitRoute],
    ),
  svelte: () => withServer('Svelte', 'src/lib/OutkitChat.svelte', components.svelteComponent(STANDALONE_API)),
  vue: vuePlan,
  react: (project) =>
    withServer(
      'React',
      `src/OutkitChat.${isTyped(project) ? 'tsx' : 'jsx'}`,
      components.reactComponent(STANDALONE_API),
    ),
  express: () => ({
    name: 'Express',
    files: { [backends.PAGE_FILE]: PAGE, 'outkit-router.mjs': backends.expressRouter },
    steps: [
      "Mount the router: import { outkit } from './outkit-router.mjs'; app.use(outkit);",
      'Start your app with node --env-file=.env, and open /chat.',
    ],
  }),
  html: () => ({
    name: 'plain HTML',
    files: { [backends.PAGE_FILE]: PAGE, [SERVER_FILE]: backends.standaloneServer({ servesPage: true }) },
    steps: [START_SERVER, `Open ${backends.SERVER_ORIGIN}/`],
  }),
};
