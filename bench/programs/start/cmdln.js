import cmdln from 'cmdln';

const { Cmdln, main } = cmdln;
const crush = (enemy, weapon, times) => console.log(enemy, weapon, Number(times));

function Conan() {
  Cmdln.call(this, { name: 'conan' });
}
Object.setPrototypeOf(Conan.prototype, Cmdln.prototype);
Conan.prototype.do_crush = (_subcmd, opts, args, done) =>
  done(crush(args[0], opts.weapon, opts.times));
Conan.prototype.do_crush.options = [
  { name: 'weapon', type: 'string' },
  { name: 'times', type: 'integer' },
];
main(new Conan());
