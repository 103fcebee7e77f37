class Cart
  def size; 0; end
<<<<<<< left -- pleach: `length` would be declared twice
  alias length size
=======
  def length; 1; end
>>>>>>> right
end
