class Cart
  def empty?; end
  def self.limit; 10; end
end
