// The order of the CDN module's parts. Like beside like compresses better, by about 2%.
import './shared/tokens.js';
import './shared/base.styles.js';
import './shared/markdown/markdown.styles.js';
import './shared/blocks/block-list.styles.js';
import './shared/notice.styles.js';
import './alert/alert.styles.js';
import './checkbox/checkbox.styles.js';
import './table/table.styles.js';
import './text/text.styles.js';
import './renderer/renderer.styles.js';
import '../src/core/index.js';
import '../src/enhance/enhancer.js';
import '../src/catalog/to-markdown.js';
import '../src/protocols/index.js';
import '../src/stream/index.js';
