import { useCompileCache } from '../../core/compile-cache.ts';

useCompileCache();
void import('./main.ts');
