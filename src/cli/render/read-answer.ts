import type { OutkitStreamResult } from '../../core/types.js';
import { isCutShort } from '../../protocols/events.js';
import { readCapture, type CaptureOptions } from './capture.js';

export interface SavedAnswer extends OutkitStreamResult {
  /** Why the answer is not whole, if it is not. */
  fault?: string;
}

/** An error's advice is written for a page that makes a live request. A file has no URL, and a command has flags. */
function forCommand(message: string): string {
  return message
    .replace(/ (Try again\.$|Check the URL[^.]*\.)/, '')
    .replace(/\b(text-path|protocol)="([^"]*)"/g, '--$1 $2')
    .replace(/(?<=[Ss]et )text-path/, '--text-path');
}

/** Throws where the input holds nothing to show. */
export async function readAnswer(saved: string, options: CaptureOptions): Promise<SavedAnswer> {
  if (!saved.trim()) throw new Error('The input is empty.');
  const { blocks, design, error, finishReason } = await readCapture(saved, options);
  const earlyEnd = isCutShort(finishReason) ? `The answer ends early (${finishReason}).` : undefined;
  const fault = error ? forCommand(error.message) : earlyEnd;
  if (!blocks.length && finishReason === 'refusal') throw new Error('The model refused, and wrote nothing.');
  if (!blocks.length) throw new Error(fault ?? 'The input holds no answer.');
  return { blocks, design, fault };
}
