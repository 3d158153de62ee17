import { withPrefetch, type ElementLoaders } from '../base/load-element.js';
import { prefetchHighlighting } from '../code/prefetch.js';

/**
 * Every element that loads on first use. Run `npm run generate` after a change here.
 *
 * The renderer and the chat are left out, so that a bundle of one block carries no protocols.
 */
export const LAZY_ELEMENTS: ElementLoaders = {
  'outkit-a2ui': async () => (await import('../a2ui/a2ui.js')).OutkitA2ui,
  'outkit-accordion': async () => (await import('../accordion/accordion.js')).OutkitAccordion,
  'outkit-actions': async () => (await import('../actions/actions.js')).OutkitActions,
  'outkit-alert': async () => (await import('../alert/alert.js')).OutkitAlert,
  'outkit-card': async () => (await import('../card/card.js')).OutkitCard,
  'outkit-chart': withPrefetch(
    async () => (await import('../chart/chart.js')).OutkitChart,
    () => Promise.all([import('../chart/plot.js'), import('../base/disclosure.js')]),
  ),
  'outkit-checkbox': async () => (await import('../checkbox/checkbox.js')).OutkitCheckbox,
  'outkit-code': withPrefetch(
    async () => (await import('../code/code.js')).OutkitCode,
    ({ language }) => (language ? prefetchHighlighting(String(language)) : undefined),
  ),
  'outkit-file': async () => (await import('../file/file.js')).OutkitFile,
  'outkit-form': async () => (await import('../form/form.js')).OutkitForm,
  'outkit-image': async () => (await import('../image/image.js')).OutkitImage,
  'outkit-interrupt': async () => (await import('../interrupt/interrupt.js')).OutkitInterrupt,
  'outkit-keyvalue': async () => (await import('../keyvalue/keyvalue.js')).OutkitKeyValue,
  'outkit-math': withPrefetch(
    async () => (await import('../math/math.js')).OutkitMath,
    () => Promise.all([import('../math/typeset.js'), import('../math/font-data.js')]),
  ),
  'outkit-mcp-app': async () => (await import('../mcp-app/mcp-app.js')).OutkitMcpApp,
  'outkit-reasoning': async () => (await import('../reasoning/reasoning.js')).OutkitReasoning,
  'outkit-sources': async () => (await import('../sources/sources.js')).OutkitSources,
  'outkit-stats': async () => (await import('../stats/stats.js')).OutkitStats,
  'outkit-steps': async () => (await import('../steps/steps.js')).OutkitSteps,
  'outkit-table': async () => (await import('../table/table.js')).OutkitTable,
  'outkit-tabs': async () => (await import('../tabs/tabs.js')).OutkitTabs,
  'outkit-text': async () => (await import('../text/text.js')).OutkitText,
  'outkit-timeline': async () => (await import('../timeline/timeline.js')).OutkitTimeline,
  'outkit-tool': async () => (await import('../tool/tool.js')).OutkitTool,
};
