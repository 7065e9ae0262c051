#!/usr/bin/env node
import { useCompileCache } from '../core/compile-cache.ts';

useCompileCache();
void import('./main.ts');
