require "json"
require "set"

module Shop
  class Cart
    LIMIT = 10

    attr_reader :items, :owner

    def initialize(owner)
      @owner = owner
      @items = []
    end

    def add(item, count = 1)
      raise ArgumentError, "full" if room < count
      items.concat([item] * count)
      self
    end

    def to_h
<<<<<<< left
      { :size => 0, owner: owner, items: items }
=======
      { size: items.size, owner: owner, items: items }
>>>>>>> right
    end

    private

    def room
      LIMIT - items.size
    end
  end
end
