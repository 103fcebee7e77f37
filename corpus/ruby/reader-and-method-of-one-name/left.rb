class Cart
  def empty?; end
  attr_accessor :total
end
