/** A colour, reduced to what tells dark from light. Both numbers run from 0 to 1. */
export interface Shade {
  /** The sRGB grey that is as bright as the colour. Browsers blend on this scale. */
  grey: number;
  alpha: number;
}

const GAMMA = 2.2;
/** Below this grey, white text has more contrast than black. */
export const MIDDLE_GREY = 0.46;

/** A browser writes every computed colour as one of these functions, whichever syntax the page used. */
const COLOUR = /\b(rgba?|(?:ok)?l(?:ab|ch)|color)\(([a-z][\w-]* (?<!none ))?([^()]*)\)/g;

const weigh = ([red = 0, green = 0, blue = 0]: number[]): number => 0.2126 * red + 0.7152 * green + 0.0722 * blue;
const toLinear = (channel: number): number => Math.max(0, channel) ** GAMMA;

/** The relative luminance. Wide RGB spaces are read as sRGB, which is near enough to tell dark from light. */
function luminanceOf(space: string, channels: number[]): number {
  const [first = 0, second = 0] = channels;
  if (space.startsWith('rgb')) return weigh(channels.map((channel) => toLinear(channel / 255)));
  if (space.startsWith('ok')) return first ** 3;
  if (space.startsWith('l')) return ((first + 16) / 116) ** 3;
  if (space.startsWith('xyz')) return second;
  return weigh(space.includes('linear') ? channels : channels.map(toLinear));
}

/** Each colour in a computed value, such as the stops of a gradient. */
export function shadesIn(computed: string): Shade[] {
  return Array.from(computed.matchAll(COLOUR), ([, name = '', space = name, body = '']) => {
    // A channel may be `none`, which counts as zero.
    const numbers = body.split(/[\s,/]+/).map((word) => parseFloat(word) || 0);
    const luminance = Math.max(0, luminanceOf(space, numbers));
    return { grey: luminance ** (1 / GAMMA), alpha: numbers[3] ?? 1 };
  });
}
