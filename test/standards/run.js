// Tests the built kit against the official MCP and A2UI packages: `npm run test:standards -- a2ui`.
import { runWithMakersPackages } from '../../scripts/run-with-makers-packages.js';

runWithMakersPackages('test/standards');
