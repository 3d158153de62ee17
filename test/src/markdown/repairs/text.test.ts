import { reads } from './slips.js';

reads('a star between numbers multiplies', 'So 5*6*7 = 210, (1+2)*(3+4)*2 and 2**3 + 4**2.', undefined, {
  never: /em|strong/,
});
reads('stars between letters multiply', 'It is 2*pi*r, or a*b + c*d.');
reads('a number may still be italic', 'Add *4* cups to 2*x*.', 'Add em(4) cups to 2em(x).');
reads('bold may end in a space', '**Venue: **Town hall, **Time **noon', 'strong(Venue: )Town hall, strong(Time )noon', {
  never: /\*/,
});
reads('bold may start with a space', '** Venue:** Town hall', 'strong( Venue:) Town hall', { never: /\*/ });
reads('bold may end in an apostrophe before a letter', "**près d'**ici et **là**", "strong(près d')ici et strong(là)", {
  never: /\*/,
});
reads(
  'bold that never closes takes the rest of its line',
  '**Bring a coat.\nIt rains.',
  'strong(Bring a coat.)\nIt rains.',
  { never: /\*/ },
);
reads('stars that are meant stay', 'Pass **kwargs, f(**a, 1) or 2 ** 3.');
reads('a name in double underscores stays as typed', 'Put __init__ in __about__.py and call a.__add__(b).', undefined, {
  never: /strong/,
});
reads(
  'a word in double underscores is still bold',
  'It is __so__ warm, __all__ day.',
  'It is strong(so) warm, strong(all) day.',
);
reads('a Windows path keeps its backslashes', 'See E:\\my files\\.git\\_tmp_\\#1, %TEMP%\\.x and \\\\nas\\_in now.');
reads('a path may be bold', '**C:\\_a\\** here', 'strong(C:\\_a\\) here');
reads('escapes outside a path still work', 'A \\*b\\* and C:\\\\temp', 'A *b* and C:\\temp');
reads('a number with a full stop is no list', '65536.');
reads('nor is a short one', '42.');
reads('nor is a year that starts a sentence', '1989. That was the year.');
reads('a heading needs no space after two hashes', '##Plan\n#tag', 'heading2{Plan} + #tag');
reads('a drawn line is a rule', 'Above\n──────\nBelow', 'Above + rule{} + Below', { never: /─/ });
reads('paragraph tags do not show', '<p>One.</p><p>Two.</p>', 'One.break()Two.', { never: /[<>]/ });
reads('prose may name the paragraph tag', '<p> starts one, and </p> ends it.');
reads(
  'a comment in code that has no fence is no heading',
  '  a = 1\n  # Add one\n  a += 1',
  'a = 1\n# Add one\na += 1',
);
