class Cart
  def empty?; end
  attr_reader :limit
end
