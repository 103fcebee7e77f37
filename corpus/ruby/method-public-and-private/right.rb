class Cart
  def empty?; end

  private

  def total; 1; end
end
