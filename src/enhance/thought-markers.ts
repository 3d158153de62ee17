// The markers in which models write their reasoning when a server passes their raw text on. All are in lower case,
// and match in any.

/** For each marker that opens a thought, those that end it. */
export const THOUGHT_MARKERS: Record<string, readonly string[]> = {
  '<think>': ['</think>'],
  '<thinking>': ['</thinking>'],
  '<thought>': ['</thought>'],
  '<seed:think>': ['</seed:think>'],
  '[think]': ['[/think]'],
  '◁think▷': ['◁/think▷'],
  '<|begin_of_thought|>': ['<|end_of_thought|>'],
  '<|start_thinking|>': ['<|end_thinking|>'],
  '<|channel>thought': ['<channel|>'],
  '<|channel|>analysis<|message|>': ['<|end|>', '<|start|>assistant', '<|channel|>final<|message|>'],
};

/** A chat template may write the opening marker itself, so that the model's text has only one of these. */
export const LONE_CLOSERS = ['</think>', '</thinking>', '</thought>', '</seed:think>', '[/think]', '◁/think▷'];

// These frame the answer in the formats above that use `<|`. They say nothing, so they are left out.
export const ANSWER_OPENERS = [
  '<|start|>assistant',
  '<|channel|>final<|message|>',
  '<|channel|>commentary<|message|>',
  '<|begin_of_solution|>',
  '<|start_response|>',
];
export const ANSWER_CLOSERS = ['<|end|>', '<|return|>', '<|end_of_solution|>', '<|end_response|>'];
