class Cart
  def empty?; end
<<<<<<< left -- pleach: `total` would be declared twice
  attr_accessor :total
=======
  def total; 0; end
>>>>>>> right
end
