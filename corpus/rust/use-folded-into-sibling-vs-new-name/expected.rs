<<<<<<< left
=======
use disk::{open, close, reset};
>>>>>>> right
use store::{close, load, open, save};
