// Whatever a parser is given, it gives a value or says where the text is wrong. Groovy's has its own such tests.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCsv } from './formats/csv.ts';
import { UnreadableFile } from './formats/decode.ts';
import { parseXml } from './formats/xml.ts';
import { Halt, locatedMessage, RunError } from './runtime/errors.ts';
import { parseJitterbit } from './script/jitterbit/jitterbit.ts';
import { parseTemplate } from './script/template.ts';
import { parseJson } from './values/json.ts';
import { JsonError } from './values/json-error.ts';
import { parsePath } from './values/path.ts';

const PARSERS = [
  {
    name: 'Jitterbit',
    parse: parseJitterbit,
    pieces: '<trans> </trans> ( ) [ ] { } , ; = += ++ - * ^ ! && | $ $a # . " \' \\ /* */ // a If While Dict 1 1e 1.',
    sound: '<trans>d = Dict(); d["a"] = {1, [A$B#.C$]}; /* x */ While(i++ < 2, $n += If(!i, 1.5, \'b\')); d</trans>',
  },
  {
    name: 'template',
    parse: parseTemplate,
    pieces: '{{ }} { } \\ . [ ] " \' a 0',
    sound: 'a {{b.c[0]}} \\{{ {{ d["e"] }}',
  },
  { name: 'path', parse: parsePath, pieces: '. [ ] " \' \\ a 0 -1', sound: 'a.b[0]["c.d"].e' },
  {
    name: 'JSON',
    parse: parseJson,
    pieces: '{ } [ ] , : " \\ \\u "a" 1 -0 1e 12345678901234567890 true null //',
    sound: '{"a": [1.5e3, "b\\u00e9", null], "c": {"d": 12345678901234567890}}',
  },
  {
    name: 'XML',
    parse: parseXml,
    pieces: '< > </ /> <a> </a> <? ?> <!-- --> <![CDATA[ ]]> <!DOCTYPE a = " & &amp; &#',
    sound: '<?xml version="1.0"?><a b="c"><!-- d --><e>f &amp; g</e><e><![CDATA[h]]></e><i/></a>',
  },
  { name: 'CSV', parse: parseCsv, pieces: ', ; \t " "" a 1 1,5', sound: 'Title\n\na;b\n"c;""d""";1,5\ne;2\n' },
];

test.each(PARSERS)('$name', ({ parse, pieces, sound }) => {
  parse(sound);
  const jumble = fc.array(fc.constantFrom(...pieces.split(' '), ' ', '\n', '😀'), { maxLength: 14 });
  const place = fc.nat(sound.length);
  const texts = fc.oneof(
    jumble.map((parts) => parts.join('')),
    fc
      .tuple(place, fc.nat(12), jumble)
      .map(([at, cut, [piece = '']]) => sound.slice(0, at) + piece + sound.slice(at + cut)),
  );
  const property = fc.property(texts, (text) => {
    try {
      parse(text);
    } catch (error) {
      const isOurs = error instanceof RunError || error instanceof JsonError || error instanceof UnreadableFile;
      if (!isOurs || error instanceof Halt) throw error;
      expect(error instanceof RunError ? locatedMessage(error) : error.message).toMatch(/\b(?:line|character) \d/i);
    }
  });
  fc.assert(property, { numRuns: 3000 });
});
