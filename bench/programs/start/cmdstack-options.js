import { parse } from 'cmdstack/options';

const options = { '--weapon <weapon>': '', '--times <times>': { type: 'integer' } };
const { weapon, times, _args } = parse({ options });
console.log(_args[1], weapon, times);
