import { a } from './a';
import { m } from './m';
import { n } from './n';
import { z } from './z';
