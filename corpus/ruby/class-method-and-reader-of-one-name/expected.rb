class Cart
  def empty?; end
  attr_reader :limit
  def self.limit; 10; end
end
