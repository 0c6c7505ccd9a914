// Makes dist/: the command as a few scripts, the code that V8 compiles for them, and the page.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const HP_PLOT = '\x1b*dA\x1b*m1x1B\x1b*pa0,0 9,9i!!!!Z\x1b*llabel\r';

const render = (model, format) => ['render', '--model', model, '--format', format, '-', '--output', '-'];

/** Commands with something of each kind for their input, so that the functions in common use are compiled. */
const WARM_UP = [
  [render('tek4014', 'png'), '\x1b\f\x1d ` @8k?_\x1ba ` @\x1ftext\r\n'],
  [render('tek4014', 'svg'), '\x1d ` @8k?_'],
  [render('2397a', 'png'), `text\r\n\x1b&a1r1C\x1b&dB${HP_PLOT}`],
  [render('2397a', 'png'), HP_PLOT],
  [render('2647f', 'png'), HP_PLOT],
  [render('2700', 'png'), HP_PLOT],
  [render('2624a', 'txt'), 'text\r\n'],
  [render('hirez100xl', 'txt'), 'text\r\n\x1b[1;1H\x1b[7m\x1b[K\x1b1\x1d ` @8k?_'],
  [['drive'], '{"host":"text"}\n{"read":"screen"}\n'],
];

/** Commander loads this module for a feature that the command does not use, and with it all of Node's networking. */
const withoutChildProcess = {
  name: 'without-child-process',
  transform: {
    filter: { id: /node_modules\/commander\// },
    handler: (code) => code.replace("require('node:child_process')", 'undefined'),
  },
};

/** One script has what every conversion needs. The models, PDF, YAML and the gateway are read when imported. */
async function bundle() {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [withoutChildProcess],
    ssr: {
      noExternal: true,
      external: ['@lydell/node-pty', 'serialport', 'ssh2'],
      resolve: { conditions: ['@vecterm/source', 'module', 'node'] },
    },
    // Under Node's conditions rxjs gives a build from which nothing can be left out.
    resolve: { alias: { rxjs: here('../../node_modules/rxjs/dist/esm/index.js') } },
    build: {
      ssr: here('src/main.ts'),
      write: false,
      target: 'node20.19',
      rolldownOptions: {
        output: {
          format: 'cjs',
          strict: true,
          // V8 folds a constant into the code that uses it, but has to load a variable each time.
          topLevelVar: false,
          // Messages name a service by its class, and a profile needs the names of functions.
          minify: { mangle: { keepNames: true }, compress: false },
          comments: false,
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name].cjs',
          codeSplitting: { groups: [{ name: 'engine', test: /cli\/src\/(program|render\/render)\.ts/ }] },
        },
      },
    },
  });
  for (const { fileName, code } of output) writeFileSync(here(`dist/${fileName}`), asFunction(code));
  return output.flatMap(({ moduleIds }) => moduleIds);
}

/** No export ever changes, so one script can take another's as plain values, which is faster. */
const EXPORTED_GETTER =
  /Object\.defineProperty\(exports,"([\w$]+)",\{enumerable:true,get:function\(\)\{return ([\w$]+)\}\}\)/g;

/** As bin/vecterm.js runs a script: in ASCII, which is the fastest to read, and with a stand-in for `import()`. */
function asFunction(script) {
  const body = script
    .replace(EXPORTED_GETTER, 'exports.$1=$2')
    .replace(/(?<![\w.$"'`])import\(/g, 'importModule(')
    .replace(/[^\0-~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `(function (exports, require, importModule, __filename) {\n${body}\n})`;
}

/** The licences of the packages and the font that the bundle holds. */
function keepLicences(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    return `## ${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : license}`;
  });
  const font = readFileSync(here('../../packages/render/FONT-LICENSE'), 'utf8');
  writeFileSync(here('dist/LICENSES.md'), [`## The font\n\n${font}`, ...notices].join('\n\n'));
}

/** Each run starts from the compiled code of the one before, and adds to it. */
function keepCompiledCode() {
  const keep = `const loaded = require(process.argv[1]);
    // The cache is valid only under the flags with which it is written.
    require('node:v8').setFlagsFromString = () => undefined;
    process.on('exit', () => {
      for (const [file, { script }] of loaded) require('node:fs').writeFileSync(file + '.cache', script.createCachedData());
    });`;
  for (const [command, input] of WARM_UP) {
    execFileSync(process.execPath, ['--eval', keep, '--', here('bin/vecterm.js'), ...command], {
      input,
      stdio: ['pipe', 'ignore', 'inherit'],
    });
  }
}

rmSync(here('dist'), { recursive: true, force: true });
mkdirSync(here('dist'));
keepLicences(await bundle());
keepCompiledCode();
// Without a built page everything but `serve` still works.
if (existsSync(here('../web/dist'))) cpSync(here('../web/dist'), here('dist/page'), { recursive: true });
