import type { A } from './a';

run();
