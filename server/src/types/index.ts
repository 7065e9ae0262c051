export * from './containers.ts';
export * from './engine.ts';
export * from './notation.ts';
export * from './type.ts';
export * from './value-types.ts';
