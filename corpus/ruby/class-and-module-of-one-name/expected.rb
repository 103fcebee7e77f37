require "set"
<<<<<<< left
class Price; end
=======
module Price; end
>>>>>>> right
