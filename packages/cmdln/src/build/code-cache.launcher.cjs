// Starts this program, and keeps V8's compiled code between its runs. Written by cmdstack's codeCache().
// If anything is wrong with the cache, the program runs without it.
const fs = require('node:fs');
const path = require('node:path');

// `imports` has each file that may be cached, with the offsets at which it has an `import()`.
const { build, program, isMapped, imports } = BUILD;
const { env } = process;

/** Any other flag may debug, measure or change the code that Node loads. */
const HARMLESS_FLAG = /^(?:--(?:max-[\w-]+=\d+|no-warnings|no-deprecation|use-\w+-ca))?$/;
const HEAD = '(function (exports, require, module, __filename, __dirname, $mport) {';
const FOLDER_NAME = /^[\da-z]{1,7}-[\da-f]{16}-v\d+\.\d+\.\d+-[\w-]+$/;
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

/** The source of a file that can be cached. A tool that has changed the file may have moved an import. */
function sourceOf(name) {
  const source = imports[name] && fs.readFileSync(path.join(__dirname, name));
  const isImport = (at) => source.toString('latin1', at, at + 6) === 'import';
  return imports[name]?.every(isImport) ? source : undefined;
}

let showsImports = false;

/** A program may send a function's text to a worker, where there is no `$mport`. */
function showImports() {
  if (showsImports) return;
  showsImports = true;
  Function.prototype.toString = new Proxy(Function.prototype.toString, {
    apply: (usual, callee) => usual.call(callee).replaceAll('$mport', 'import'),
  });
}

const loaded = [];

/** Runs a chunk as Node would run it. Cached code cannot use `import()`, so it calls `$mport()`. */
function run(target, name, source) {
  const file = path.join(folder, hash(name));
  const cachedData = readCache(file, source);
  // The parts are joined as bytes, as each further copy of a long text brings on a garbage collection.
  const code = Buffer.concat([Buffer.from(`${HEAD}\n`), source, Buffer.from('\n})')]);
  const body = code.subarray(HEAD.length + 1);
  if (body.toString('latin1', 0, 2) === '#!') body.write('//');
  for (const at of imports[name]) body.write('$', at);
  if (imports[name].length > 0) showImports();

  const { exports, filename } = target;
  // A source map is found by the name of the launcher.
  const shown = isMapped ? filename : path.join(__dirname, name);
  const settings = { filename: shown, lineOffset: -1, cachedData };
  const script = new (require('node:vm').Script)(String(code), settings);
  loaded.push({ file, source, script, isCached: cachedData && !script.cachedDataRejected });
  const dirname = path.dirname(filename);
  const load = (...args) => require(path.join(dirname, 'dynamic-import.cjs'))(...args);
  const start = script.runInThisContext();
  start.call(exports, exports, requireFor(target), target, filename, dirname, load);
}

/** Has the runtime compile the program. A stack trace then names the same file as with the cache. */
function runWithoutCache() {
  const file = path.join(__dirname, program);
  // Bun takes no hashbang here.
  const text = fs.readFileSync(file, 'utf8').replace(/^#!/, '//');
  if (isMapped) return module._compile(text, __filename);
  module._compile(`module.exports = ${HEAD}${text}\n})`, file);
  const start = module.exports;
  module.exports = exports;
  start.call(exports, exports, require, module, __filename, __dirname);
}

function requireFor(parent) {
  const usual = parent === module ? require : module.constructor.createRequire(parent.filename);
  return Object.assign((id) => {
    const filename = /^\.\.?\//.test(id) && path.join(parent.path, id);
    const name =
      filename && Object.keys(imports).find((each) => path.join(__dirname, each) === filename);
    const source = name && !require.cache[filename] && !process.sourceMapsEnabled && sourceOf(name);
    if (!source) return usual(id);
    const child = new module.constructor(filename, parent);
    child.filename = filename;
    child.paths = module.constructor._nodeModulePaths(child.path);
    require.cache[filename] = child;
    try {
      run(child, name, source);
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

/** The root may be a link to a folder that holds other things too. */
function removeOld() {
  for (const name of fs.readdirSync(root).filter((each) => FOLDER_NAME.test(each))) {
    const stats = fs.lstatSync(path.join(root, name));
    const isReplaced = name.startsWith(`${place}-`) && !name.startsWith(`${place}-${build}-`);
    if (stats.isDirectory() && isOurs(stats) && (isReplaced || stats.mtimeMs < Date.now() - MONTH))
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
    const isFull = fs.readdirSync(folder).length > Object.keys(imports).length + 50;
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

const programSource = isOn && sourceOf(program);
if (programSource) {
  const words = process.argv.slice(2);
  process.on('exit', () => save(words));
  run(module, program, programSource);
} else {
  runWithoutCache();
}
