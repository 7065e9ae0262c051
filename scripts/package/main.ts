import { resolve } from 'pathe';
import { manifest, packageExtension } from './vsix.ts';

await packageExtension(resolve(process.argv[2] ?? `${manifest.name}-${manifest.version}.vsix`));
