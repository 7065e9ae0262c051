import { encode } from './tags.ts';
export const formulaToHtml = encode;
