class Cart
  def size; 0; end
  alias length size
end
