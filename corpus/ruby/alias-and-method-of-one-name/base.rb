class Cart
  def size; 0; end
end
