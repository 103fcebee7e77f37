class Cart
  def empty?; end
  attr_writer :total
end
