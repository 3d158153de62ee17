// Hides the controls that cannot work in this host.
import type { HostCapabilities } from '../../src/mcp/app-messages.js';
import { OutkitElement } from '../base/outkit-element.js';

const sheet = new CSSStyleSheet();

// The controls lie deep in shadow roots, so every element adopts the sheet. This must run before any is defined.
OutkitElement.addInitializer((element) =>
  element.addController({
    hostConnected() {
      const sheets = element.shadowRoot?.adoptedStyleSheets;
      if (sheets && !sheets.includes(sheet)) sheets.push(sheet);
    },
  }),
);

/** Only Chromium lets a page ask what its frame allows. Elsewhere the host's word is all there is. */
function mayCopy({ sandbox }: HostCapabilities): boolean {
  // No typing declares this property.
  const { featurePolicy } = document as { featurePolicy?: { allowsFeature(name: string): boolean } };
  return featurePolicy?.allowsFeature('clipboard-write') || !!sandbox?.permissions?.clipboardWrite;
}

export function hideDeadControls(capabilities: HostCapabilities): void {
  // A dialog would fill the frame, and not the screen.
  const hidden = ['.tool.full-screen'];
  if (!mayCopy(capabilities)) hidden.push('.outcome + .tool');
  if (!capabilities.downloadFile) hidden.push('.tool.download', 'a[download] > .icon:last-child');
  sheet.replaceSync(`${hidden.join()} { display: none }`);
}
