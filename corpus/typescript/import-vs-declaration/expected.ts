<<<<<<< left -- pleach: `pad` would be declared twice
import { pad } from './_';
=======
>>>>>>> right
import { a } from './a';

run(a);
run(2);
<<<<<<< left -- pleach: `pad` would be declared twice
=======
function pad() {}
>>>>>>> right
