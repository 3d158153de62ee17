// The blocks that most answers need, which load together.
import '../alert/define.js';
import '../checkbox/define.js';
import '../table/define.js';
