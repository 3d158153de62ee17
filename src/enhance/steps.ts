import { COLLECTION, labelledItems, OFFERS_CHOICE, shareOf } from './labelled-items.js';
import { promote, type Rule } from './rule.js';

const NUMBERED = /^(step|schritt|paso|étape|passo|stap)\s*\d/i;
const PROCEDURE =
  /\b(steps|step[- ]by|how to|here['’]s how|how you|instructions|procedure|walkthrough|directions|do the following|schritte?n?|pasos|étapes|passos|voici comment)\b|^(#+ )?to \w+|步骤|手順/im;
/** Advice that holds at all times is no step. */
const MAXIM = /^(never|always|don['’]t|do not|avoid|be|keep|stay|prefer|consider)\b|^\P{L}*$/iu;
const ACTION =
  /^(re)?(add|apply|attach|bake|boil|build|check|choose|clean|clear|click|clone|close|configure|confirm|connect|cook|copy|create|cut|delete|deploy|download|drain|drop|edit|enable|enter|export|fetch|fill|find|finish|fit|gather|generate|go|heat|import|insert|install|launch|let|load|locate|log|measure|mix|move|open|pack|place|plug|pour|preheat|prepare|press|publish|pull|push|rinse|run|save|select|send|serve|set|sign|start|stop|store|submit|switch|take|test|tighten|turn|unplug|update|upload|verify|wait)\b/i;

/** A numbered list of titled items that it, or the words before it, call a procedure. */
export const stepsRule: Rule = (node, { lead }) => {
  const items = labelledItems(node, 2);
  if (!items || node.type !== 'list' || node.start === undefined) return;
  const areNumbered = items.every(({ label }) => NUMBERED.test(label));
  const actions = shareOf(items, ({ label }) => ACTION.test(label));
  const isAnnounced = PROCEDURE.test(lead);
  const isCollection =
    COLLECTION.test(lead) || OFFERS_CHOICE.test(lead) || shareOf(items, ({ label }) => MAXIM.test(label)) > 0.2;
  if (!areNumbered && (items.length < 3 || isCollection || !(isAnnounced || actions >= 0.75))) return;
  const confidence = areNumbered || (isAnnounced && actions >= 0.5) ? 0.95 : 0.8;
  const steps = items.map(({ label, content }) => ({ title: label, content }));
  return promote(node, 'steps', { items: steps, start: node.start }, confidence);
};
