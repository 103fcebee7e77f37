class Cart
  def empty?; end
<<<<<<< left -- pleach: `total` would be declared twice
  def total; 0; end
=======
>>>>>>> right

  private

<<<<<<< left -- pleach: `total` would be declared twice
=======
  def total; 1; end
>>>>>>> right
end
