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
    flush
    product
  end

  def name
    "meter"
  end
end
