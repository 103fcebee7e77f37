class Meter
  def initialize
    @total = 0
  end

  def add(amount)
    @total += scale(amount, 2)
  end

  def scale(value, factor)
    product = value * factor
    log(product)
    audit
<<<<<<< left -- pleach: `result` is now `product`
=======
    warn result
>>>>>>> right
    flush
    product
  end

  def name
    "meter"
  end
end
