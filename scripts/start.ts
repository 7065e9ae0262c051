// Previews the starter theme on the sample site. The theme stays in .cache/, so edits to it last and show live.
import { spawn } from 'node:child_process';
import { join } from 'pathe';
import { packageRoot } from '../server/src/core/assets.ts';
import { diskFiles } from '../server/src/core/disk.ts';
import { writeTheme } from '../server/src/scaffold/theme.ts';

const theme = join(packageRoot, '.cache/starter');
if (diskFiles.list(theme).length === 0) writeTheme(theme, { kind: 'full', translatable: false });
process.stderr.write(`Edit the theme in ${theme}\n`);

const command = [join(packageRoot, 'dist/preen.js'), 'preview', theme, ...process.argv.slice(2)];
const preview = spawn(process.execPath, command, { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => preview.kill(signal));
preview.on('exit', (code) => process.exit(code ?? 0));
