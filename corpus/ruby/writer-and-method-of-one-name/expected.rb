class Cart
  def empty?; end
  attr_writer :total
  def total; 0; end
end
