// What `outkit init` writes, and what it leaves to the user, for each kind of project.
import { chatPageOf, type Attributes } from '../base/page.js';
import type { AiRoute } from './ai-route.js';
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

/** `route` is one that the project has already. The plan then adds no backend. */
type Planner = (project: Project, route?: AiRoute) => Plan;

/** A component's path, and what writes it for the chat's attributes. */
type Component = [path: string, write: (attributes: Attributes) => string];

const API = '/api/chat';
const FOR_NEW_ROUTE = { api: API, format: 'openai' };
const SERVER_FILE = 'outkit-server.mjs';
const START_SERVER = `Start the backend: node --env-file=.env ${SERVER_FILE}`;
const SCRIPT_URL = '/outkit.global.js';

const isTyped = (project: Project): boolean => project.has('tsconfig.json');
const placeComponent = (path: string): string => `Put the component in ${path} on a page.`;
const pageFor = (route?: AiRoute): string => chatPageOf('Chat', SCRIPT_URL, route?.attributes);

/** For a framework that has server routes of its own. */
function withRoute(name: string, [path, write]: Component, newRoute: Plan['files'], route?: AiRoute): Plan {
  const files = route ? { [path]: write(route.attributes) } : { [path]: write(FOR_NEW_ROUTE), ...newRoute };
  return { name, files, steps: [placeComponent(path)] };
}

/** For a framework that may run only in the browser, and then needs a server beside it. */
function withServer(name: string, [path, write]: Component, route?: AiRoute): Plan {
  if (route) {
    const proxy = `If the route is served on another port than the page, proxy ${route.attributes.api} to it.`;
    return { name, files: { [path]: write(route.attributes) }, steps: [placeComponent(path), proxy] };
  }
  const component = write({ ...FOR_NEW_ROUTE, api: backends.SERVER_ORIGIN + API });
  const files = { [path]: component, [SERVER_FILE]: backends.standaloneServer({ servesPage: false }) };
  return { name, files, steps: [START_SERVER, placeComponent(path)] };
}

const nextPlan: Planner = (project, route) => {
  const { has } = project;
  const root = has('src') && !has('app') && !has('pages') ? 'src/' : '';
  const language = isTyped(project) ? 'ts' : 'js';
  const write = (attributes: Attributes): string => `'use client';\n\n${components.reactComponent(attributes)}`;
  const newRoute =
    has(`${root}pages`) && !has(`${root}app`)
      ? { [`${root}pages/api/chat.${language}`]: backends.nextPagesRoute }
      : { [`${root}app/api/chat/route.${language}`]: backends.nextRoute };
  return withRoute('Next.js', [`${root}components/OutkitChat.${language}x`, write], newRoute, route);
};

const astroPlan: Planner = (_project, route) => {
  const component: Component = ['src/components/OutkitChat.astro', components.astroComponent];
  const plan = withRoute('Astro', component, { 'src/pages/api/chat.ts': backends.astroRoute }, route);
  if (!route) plan.steps.push('To build the site, give it a server adapter: npx astro add node');
  return plan;
};

function vueRoot({ dependsOn, has }: Project): string {
  if (!dependsOn('nuxt')) return 'src/';
  return has('app') ? 'app/' : '';
}

const vuePlan: Planner = (project, route) => {
  const write = (attributes: Attributes): string => components.vueComponent(attributes, { isTyped: isTyped(project) });
  return withServer('Vue', [`${vueRoot(project)}components/OutkitChat.vue`, write], route);
};

const expressPlan: Planner = (_project, route) => ({
  name: 'Express',
  files: { [backends.PAGE_FILE]: pageFor(route), 'outkit-router.mjs': backends.expressRouter({ servesChat: !route }) },
  steps: [
    "Mount the router: import { outkit } from './outkit-router.mjs'; app.use(outkit);",
    `Start your app${route ? '' : ' with node --env-file=.env'}, and open /chat.`,
  ],
});

const htmlPlan: Planner = (_project, route) => {
  const name = 'plain HTML';
  const page = { [backends.PAGE_FILE]: pageFor(route) };
  if (route) {
    const script = `node_modules/outkit-elements/dist/cdn${SCRIPT_URL}`;
    return {
      name,
      files: page,
      steps: [`Serve ${backends.PAGE_FILE} beside the route, and ${script} at ${SCRIPT_URL}.`],
    };
  }
  const files = { ...page, [SERVER_FILE]: backends.standaloneServer({ servesPage: true }) };
  return { name, files, steps: [START_SERVER, `Open ${backends.SERVER_ORIGIN}/`] };
};

const SVELTE: Component = ['src/lib/OutkitChat.svelte', components.svelteComponent];

export const PLANS: Record<Kind, Planner> = {
  next: nextPlan,
  astro: astroPlan,
  angular: (_project, route) =>
    withServer('Angular', ['src/app/outkit-chat.component.ts', components.angularComponent], route),
  sveltekit: (_project, route) =>
    withRoute('SvelteKit', SVELTE, { 'src/routes/api/chat/+server.js': backends.svelteKitRoute }, route),
  svelte: (_project, route) => withServer('Svelte', SVELTE, route),
  vue: vuePlan,
  react: (project, route) =>
    withServer('React', [`src/OutkitChat.${isTyped(project) ? 'tsx' : 'jsx'}`, components.reactComponent], route),
  express: expressPlan,
  html: htmlPlan,
};
