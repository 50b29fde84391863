import ours from '@cmdstack/options';
import original from 'dashdash';
import { printRace, race, repeated } from '../measure.js';
import { argv, digest, EXPECTED } from '../programs/ten-words.js';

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

const fresh = (api) => repeated(1000, () => define(api).parse(argv), digest);

function ready(api) {
  const parser = define(api);
  return repeated(5000, () => parser.parse(argv), digest);
}

export default async function dashdash() {
  for (const [title, contestant] of [
    ['Define five options as a list, and parse ten words', fresh],
    ['Parse ten words with a ready parser', ready],
  ]) {
    printRace(
      title,
      'µs',
      await race({ cmdstack: contestant(ours), dashdash: contestant(original) }, 201, EXPECTED),
    );
  }
}
