import { fileURLToPath } from 'node:url';

export const inRepo = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
