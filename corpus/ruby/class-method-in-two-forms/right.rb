class Cart
  def empty?; end
  class << self
    def limit; 20; end
  end
end
