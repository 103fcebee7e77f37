class Cart
  def empty?; end
  def total; 0; end
end
