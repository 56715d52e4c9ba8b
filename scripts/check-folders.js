// Fails where folders of src/ that lie side by side import each other in a circle, type imports included.
// Biome holds the rest: the floors, and circles of files.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

const IMPORT = /(?:from |import\()'(\.[^']*)'/g;

/** For each folder, the folders beside it that it imports, each with one such import. */
function readImports(root) {
  const imports = new Map();
  const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.ts'));
  for (const file of files.map((name) => name.replaceAll('\\', '/'))) {
    for (const [, written] of readFileSync(posix.join(root, file), 'utf8').matchAll(IMPORT)) {
      const target = posix.join(posix.dirname(file), written);
      const [from, to] = [file, target].map((path) => path.split('/').slice(0, -1));
      const depth = from.findIndex((name, index) => name !== to[index]) + 1;
      if (depth === 0 || depth > to.length) continue;
      const [user, used] = [from, to].map((names) => names.slice(0, depth).join('/'));
      imports.set(user, (imports.get(user) ?? new Map()).set(used, `${file} imports ${target}`));
    }
  }
  return imports;
}

function findCircle(imports, path) {
  for (const used of imports.get(path.at(-1))?.keys() ?? []) {
    const circle = path.includes(used)
      ? [...path.slice(path.indexOf(used)), used]
      : findCircle(imports, [...path, used]);
    if (circle) return circle;
  }
  imports.delete(path.at(-1));
  return undefined;
}

const imports = readImports(process.argv[2] ?? 'src');
for (const folder of imports.keys()) {
  const circle = findCircle(imports, [folder]);
  if (!circle) continue;
  const steps = circle.slice(1).map((used, index) => imports.get(circle[index]).get(used));
  console.error(`Folders import each other in a circle: ${circle.join(' → ')}\n  ${steps.join('\n  ')}`);
  process.exit(1);
}
