// Tests the built kit against the makers' own servers: `npm run test:backends -- fastapi langgraph`.
import { runWithMakersPackages } from '../../scripts/run-with-makers-packages.js';

runWithMakersPackages('test/backends');
