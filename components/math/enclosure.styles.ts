// Lines over, under, around and through a term. Temml adds an empty element for each stroke that a border cannot draw.
// None is an image, which a strict content security policy would refuse.
import { css } from 'lit';

const RULE = css`0.06em solid`;

/** Thin strips from one corner of a box to the opposite one. */
const RISING = css`polygon(0 calc(100% - 0.04em), calc(100% - 0.04em) 0, 100% 0.04em, 0.04em 100%)`;
const FALLING = css`polygon(0.04em 0, 100% calc(100% - 0.04em), calc(100% - 0.04em) 100%, 0 0.04em)`;

/** A rising strip whose upper end is an arrowhead. */
const RISING_ARROW = css`polygon(
  0 calc(100% - 0.05em),
  calc(100% - 0.27em) 0.16em,
  calc(100% - 0.42em) 0.06em,
  100% 0,
  calc(100% - 0.2em) 0.38em,
  calc(100% - 0.23em) 0.21em,
  0.04em 100%
)`;

export const enclosureStyles = css`
  .menclose {
    display: inline-block;
    position: relative;
    padding-block: 0.5ex;
  }
  .tml-cancelto {
    display: inline-block;
    position: absolute;
    top: 0;
    left: 0;
    padding-block: 0.5ex;
    background-color: currentColor;
    clip-path: ${RISING_ARROW};
  }
  .tml-cancelto,
  menclose {
    print-color-adjust: exact;
  }
  @supports (-moz-appearance: none) {
    .ff-narrow {
      width: 0;
    }
    .ff-nudge-left {
      margin-left: -0.2em;
    }
  }
  /* Firefox and WebKit draw <menclose> themselves. */
  @supports not ((-moz-appearance: none) or (-webkit-backdrop-filter: none)) {
    menclose {
      position: relative;
      padding-block: 0.5ex;
    }
    .tml-overline {
      padding-block: 0.12em 0;
      border-top: ${RULE};
    }
    .tml-underline {
      padding-block: 0 0.12em;
      border-bottom: ${RULE};
    }
    .tml-fbox {
      padding: 0.25em;
      border: ${RULE};
    }
    .actuarial {
      margin-right: 0.04em;
      padding: 0.08em 0.08em 0 0.04em;
      border-top: ${RULE};
      border-right: ${RULE};
    }
    .tml-cancel,
    .phasor-angle,
    .textcircle,
    .longdiv-arc,
    .tml-xcancel::before,
    .tml-xcancel::after {
      display: block;
      position: absolute;
      inset: 0;
    }
    .upstrike,
    .phasor-angle,
    .tml-xcancel::before {
      content: '';
      background-color: currentColor;
      clip-path: ${RISING};
    }
    .downstrike,
    .tml-xcancel::after {
      content: '';
      background-color: currentColor;
      clip-path: ${FALLING};
    }
    .sout {
      top: 52%;
      border-top: ${RULE};
    }
    .phasor-bottom {
      padding: 0.2em 0.2em 0.1em 0.6em;
      border-bottom: ${RULE};
    }
    .phasor-angle {
      width: 0.5em;
    }
    .circle-pad {
      padding: 0.27em;
    }
    .textcircle {
      border: ${RULE};
      border-radius: 50%;
    }
    .longdiv-top {
      padding: 0.12em 0.2em 0.2em 0.45em;
      border-top: ${RULE};
    }
    /* The right half of an ellipse, which hangs from the left end of the line. */
    .longdiv-arc {
      top: -0.06em;
      width: 0.3em;
      border: ${RULE};
      border-left: 0;
      border-radius: 0 100% 100% 0 / 0 50% 50% 0;
    }
  }
  @media (forced-colors: active) {
    :is(.tml-cancelto, .upstrike, .downstrike, .phasor-angle),
    .tml-xcancel::before,
    .tml-xcancel::after {
      background-color: CanvasText;
    }
  }
`;
