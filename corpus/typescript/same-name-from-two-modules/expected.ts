<<<<<<< left -- pleach: `Node` would be declared twice
import { Node } from './_';
=======
>>>>>>> right
import { a } from './a';
import { m } from './m';
import { z } from './z';
<<<<<<< left -- pleach: `Node` would be declared twice
=======
import { Node } from './zz';
>>>>>>> right
