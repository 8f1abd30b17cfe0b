import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP_NODE, ROOT, scratchFolder, start } from './apps.ts';

export const tokenwire = (args, options = {}) => start(APP_NODE, [join(ROOT, 'dist/cli.cjs'), ...args], options).done;

export function fileWith(contents, name = 'input.json', folder = scratchFolder()) {
  writeFileSync(
    join(folder, name),
    typeof contents === 'string' || contents instanceof Uint8Array ? contents : JSON.stringify(contents),
  );
  return join(folder, name);
}
