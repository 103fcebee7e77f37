class Cart
  def empty?; end
<<<<<<< left -- pleach: `limit` would be declared twice
  def self.limit; 10; end
=======
  class << self
    def limit; 20; end
  end
>>>>>>> right
end
