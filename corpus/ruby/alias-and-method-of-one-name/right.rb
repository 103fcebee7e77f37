class Cart
  def size; 0; end
  def length; 1; end
end
