// What a script adds to every page. The manual can be read without it.
import { followHeadings, revealCurrentPage } from './bearings.ts';
import { enableCopying } from './copying.ts';
import { enableSearch } from './search.ts';
import { enableThemes } from './themes.ts';

enableThemes();
enableCopying();
enableSearch();
revealCurrentPage();
followHeadings();
