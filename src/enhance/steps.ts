import { labelledItems } from './labelled-items.js';
import { promote, type Rule } from './rule.js';

const NUMBERED = /^(step|schritt|paso|étape|passo|stap)\s*\d/i;
const PROCEDURE =
  /\b(steps?|how to|here['’]s how|how you|in (this )?order|instructions|procedure|walkthrough|directions|do the following|as follows|schritte?n?|pasos|étapes|passos)\b|^(#+ )?to \w+|步骤|手順/im;
const COLLECTION =
  /\b(tips|ways|reasons|ideas|options|mistakes|habits|rules|things|top|best|ranked|ranking|any order|either|pick)\b/i;
const ACTION =
  /^(add|apply|attach|back|bake|boil|build|check|choose|clean|click|clone|close|configure|confirm|connect|cook|copy|create|cut|delete|deploy|download|drain|edit|enable|enter|export|fill|find|finish|fit|gather|generate|go|heat|import|insert|install|launch|let|load|locate|log|make|measure|mix|move|open|place|plug|pour|preheat|prepare|press|publish|pull|push|remove|replace|restart|review|rinse|run|save|select|send|serve|set|sign|start|stop|submit|switch|test|tighten|turn|unplug|update|upload|verify|wait|write)\b/i;

/** A numbered list of titled items that it, or the words before it, call a procedure. */
export const stepsRule: Rule = (node, { lead }) => {
  const items = labelledItems(node, 2);
  if (!items || node.type !== 'list' || node.start === undefined) return;
  const areNumbered = items.every(({ label }) => NUMBERED.test(label));
  const actions = items.filter(({ label }) => ACTION.test(label)).length / items.length;
  const isAnnounced = PROCEDURE.test(lead);
  if (!areNumbered && (items.length < 3 || COLLECTION.test(lead) || !(isAnnounced || actions >= 0.75))) return;
  const confidence = areNumbered || (isAnnounced && actions >= 0.5) ? 0.95 : 0.8;
  const steps = items.map(({ label, content }) => ({ title: label, content }));
  return promote(node, 'steps', { items: steps, start: node.start }, confidence);
};
