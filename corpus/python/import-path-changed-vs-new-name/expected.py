<<<<<<< left
=======
from disk import close, create, reset
>>>>>>> right
from store import close, create, flush
