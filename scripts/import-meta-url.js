// The bundler puts this in place of `import.meta.url`, which CommonJS lacks.
import { pathToFileURL } from 'node:url';

const url = pathToFileURL(__filename).href;

export { url as 'import.meta.url' };
