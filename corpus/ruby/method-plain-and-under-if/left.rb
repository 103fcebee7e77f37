class Cart
  def size; 0; end
  def pad; 1; end
end
