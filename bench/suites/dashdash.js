import ours from '@cmdstack/options';
import original from 'dashdash';
import { printRace, race, repeated } from '../measure.js';
import { argv, digest, EXPECTED, words } from '../programs/ten-words.js';
import { withArg } from '../programs/with-arg.js';

const define = (api) =>
  api.createParser({
    options: [
      { names: ['verbose', 'v'], type: 'bool' },
      { names: ['file', 'f'], type: 'string' },
      { name: 'count', type: 'integer' },
      { names: ['dry-run', 'n'], type: 'bool' },
      { name: 'tag', type: 'arrayOfString' },
    ],
  });

const env = {};

const fresh = (api) => repeated(1000, () => define(api).parse(argv), digest);

function ready(api) {
  const parser = define(api);
  return repeated(5000, () => parser.parse({ argv: words, slice: 0, env }), digest);
}

export default async function dashdash() {
  for (const [title, contestant, others] of [
    ['Define five options as a list, and parse ten words', fresh, { arg: withArg }],
    ['Parse ten words with a ready parser', ready],
  ]) {
    printRace(
      title,
      'µs',
      await race(
        { cmdstack: contestant(ours), dashdash: contestant(original), ...others },
        201,
        EXPECTED,
      ),
    );
  }
}
