export * from './objects.ts';
export * from './pages.ts';
export * from './plugins.ts';
export * from './retired.ts';
export * from './settings.ts';
