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

    def size
<<<<<<< left -- pleach: both sides added `Shop.Cart.size`, differently: left has `…items.size…`, right `…items.uniq.size…`
      items.size
=======
      items.uniq.size
>>>>>>> right
    end

    def add(item, count = 1)
      raise ArgumentError, "full" if room < count
      items.concat([item] * count)
      self
    end

    def to_h
      { owner: owner, items: items }
    end

    private

    def room
      LIMIT - items.size
    end
  end
end
