// Starts this program, and keeps V8's compiled code between its runs. Written by cmdstack's codeCache().
// If anything is wrong with the cache, the program runs without it.
const fs = require('node:fs');
const path = require('node:path');

const { build, program, chunks, isPlain } = BUILD;
const { env } = process;

/** Any other flag may debug, measure or change the code that Node loads. */
const HARMLESS_FLAG = /^(?:--(?:max-[\w-]+=\d+|no-warnings|no-deprecation|use-\w+-ca))?$/;
const HEAD = '(function (exports, require, module, __filename, __dirname) {\n';
const MONTH = 30 * 24 * 3600 * 1000;

function userCacheFolder() {
  if (process.platform === 'win32') return env.LOCALAPPDATA;
  if (path.isAbsolute(env.XDG_CACHE_HOME ?? '')) return env.XDG_CACHE_HOME;
  return (
    env.HOME && path.join(env.HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache')
  );
}

function hash(text) {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (sum * 31 + text.charCodeAt(at)) >>> 0;
  return sum.toString(36);
}

const base = userCacheFolder() ?? '';
const root = path.join(base, 'cmdstack-code');
const place = hash(__filename);
const folder = path.join(root, `${place}-${build}-${process.version}-${process.arch}`);

const isOn =
  require.main === module &&
  path.isAbsolute(base) &&
  !(env.NODE_DISABLE_COMPILE_CACHE || env.NODE_V8_COVERAGE) &&
  !(process.versions.bun || process.versions.deno) &&
  [...process.execArgv, ...(env.NODE_OPTIONS ?? '').split(' ')].every((flag) =>
    HARMLESS_FLAG.test(flag),
  );

const isOurs = ({ uid }) => !process.geteuid || uid === process.geteuid();

/**
 * V8 checks neither the source, beyond its length, nor its own data. So a file holds the source, and
 * then the data twice. To compare them is quicker than to load a hash function.
 */
function readCache(file, source) {
  let descriptor;
  try {
    descriptor = fs.openSync(file, 'r');
    if (!isOurs(fs.fstatSync(descriptor))) return undefined;
    const stored = fs.readFileSync(descriptor);
    const middle = (source.length + stored.length) >> 1;
    const data = stored.subarray(source.length, middle);
    const isWhole =
      source.equals(stored.subarray(0, source.length)) && data.equals(stored.subarray(middle));
    return isWhole && data.length > 0 ? data : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

const loaded = [];

/** Runs a chunk as Node would run it. */
function run(target, name) {
  const source = fs.readFileSync(path.join(__dirname, name));
  const file = path.join(folder, hash(name));
  const cachedData = readCache(file, source);
  // The parts are joined as bytes, as each further copy of a long text brings on a garbage collection.
  const code = Buffer.concat([Buffer.from(HEAD), source, Buffer.from('\n})')]);
  if (source.toString('latin1', 0, 2) === '#!') code.write('//', HEAD.length);
  const settings = { filename: target.filename, lineOffset: -1, cachedData };
  const script = new (require('node:vm').Script)(String(code), settings);
  loaded.push({ file, source, script, isCached: cachedData && !script.cachedDataRejected });
  const { exports, filename } = target;
  const start = script.runInThisContext();
  start.call(exports, exports, requireFor(target), target, filename, path.dirname(filename));
}

function requireFor(parent) {
  const usual = parent === module ? require : module.constructor.createRequire(parent.filename);
  return Object.assign((id) => {
    const filename = /^\.\.?\//.test(id) && path.join(parent.path, id);
    const name = filename && chunks.find((each) => path.join(__dirname, each) === filename);
    if (!name || require.cache[filename] || process.sourceMapsEnabled) return usual(id);
    const child = new module.constructor(filename, parent);
    child.filename = filename;
    child.paths = module.constructor._nodeModulePaths(child.path);
    require.cache[filename] = child;
    try {
      run(child, name);
    } catch (error) {
      delete require.cache[filename];
      throw error;
    }
    child.loaded = true;
    return child.exports;
  }, usual);
}

/** Under sudo, the home may be another user's. A folder of ours in it would be in their way. */
function makeFolder(wanted) {
  const stats = fs.statSync(wanted, { throwIfNoEntry: false });
  if (!stats && wanted !== path.dirname(base) && makeFolder(path.dirname(wanted)))
    fs.mkdirSync(wanted, { mode: 0o700 });
  return isOurs(stats ?? fs.statSync(wanted));
}

function removeOld() {
  for (const name of fs.readdirSync(root)) {
    const isReplaced = name.startsWith(`${place}-`) && !name.startsWith(`${place}-${build}-`);
    if (isReplaced || fs.statSync(path.join(root, name)).mtimeMs < Date.now() - MONTH)
      fs.rmSync(path.join(root, name), { recursive: true, force: true });
  }
}

/**
 * The cache has only the functions that have run. So it is written again for each new kind of command
 * line, up to a limit, and now and then for any line.
 */
function save(words) {
  const flags = words.filter((word) => word.startsWith('--')).map((word) => word.split('=')[0]);
  const kind = path.join(folder, `line-${hash([words[0], ...flags].join())}`);
  const draft = path.join(folder, `draft-${process.pid}-${Math.random()}`);
  try {
    const isComplete = loaded.every(({ isCached }) => isCached) && Math.random() > 0.02;
    if (isComplete && fs.existsSync(kind)) return;
    if (!makeFolder(folder)) return;
    const isFull = fs.readdirSync(folder).length > chunks.length + 50;
    if (isComplete && isFull) return;
    for (const { file, source, script } of loaded) {
      const data = script.createCachedData();
      fs.writeFileSync(draft, Buffer.concat([source, data, data]), { mode: 0o600, flag: 'wx' });
      fs.renameSync(draft, file);
    }
    if (!isFull) fs.writeFileSync(kind, '', { mode: 0o600 });
    removeOld();
  } catch {
    try {
      fs.unlinkSync(draft);
    } catch {}
  }
}

if (isOn && !isPlain) {
  const words = process.argv.slice(2);
  process.on('exit', () => save(words));
  run(module, program);
} else {
  module._compile(fs.readFileSync(path.join(__dirname, program), 'utf8'), __filename);
}
