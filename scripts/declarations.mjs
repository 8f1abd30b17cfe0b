import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

/**
 * Writes the type declarations that the public entries reach, with workspace imports made relative.
 * @param {string} root
 * @param {string} out
 */
export function writeDeclarations(root, out) {
  const emitted = join(root, 'scripts/node_modules/.cache/types');
  const tsc = join(root, 'scripts/node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'scripts/tsconfig.types.json'], { cwd: root, stdio: ['ignore', 2, 2] });

  const entries = { index: 'runtime/src/index', core: 'core/src/public' };
  const reached = new Set(Object.values(entries));
  for (const module of reached) {
    const folder = posix.dirname(module);
    const source = readFileSync(join(emitted, `${module}.d.ts`), 'utf8');
    const rewritten = source.replace(
      /(?<=from |import\()['"](?:@tokenwire\/(\w+)|(\..*?)\.ts)['"]/g,
      (_, name, path) => {
        const target = name ? `${name}/src/index` : posix.join(folder, path);
        reached.add(target);
        return `'./${posix.relative(folder, target)}.cjs'`;
      },
    );
    const file = join(out, 'types', `${module}.d.cts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, rewritten);
  }
  for (const extension of ['d.cts', 'd.mts']) {
    writeFileSync(join(out, `register.${extension}`), 'export {};\n');
    for (const [name, module] of Object.entries(entries)) {
      writeFileSync(join(out, `${name}.${extension}`), `export * from './types/${module}.cjs';\n`);
    }
  }
}
