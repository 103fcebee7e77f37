class Cart
  def empty?; end
end
