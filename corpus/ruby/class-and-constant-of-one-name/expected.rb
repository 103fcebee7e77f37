require "set"
<<<<<<< left -- pleach: `Price` would be declared twice
class Price; end
=======
Price = Struct.new(:cents)
>>>>>>> right
