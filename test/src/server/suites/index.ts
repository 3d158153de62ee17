import './chat.ts';
import './fallback.ts';
import './recipes.ts';
import './resume.ts';
import './sdk-models.ts';
import './tool-failures.ts';
import './tools.ts';
