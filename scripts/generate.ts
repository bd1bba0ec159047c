import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedFiles, ROOT } from './generate/files.ts';
import { copiesOfIdentity } from './release/copies.ts';

function write(files: Record<string, string>) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(ROOT, path);
    if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
    writeFileSync(file, content);
    console.log(`Wrote ${path}`);
  }
}

write(generatedFiles());
write(copiesOfIdentity(ROOT));
