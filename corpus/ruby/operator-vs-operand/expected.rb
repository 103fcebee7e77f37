class Meter
  def initialize
    @total = 0
  end

  def add(amount)
    @total += scale(amount, 2)
  end

  def scale(value, factor)
<<<<<<< left
    result = value + factor
=======
    result = value * 10
>>>>>>> right
    log(result)
    audit
    result
  end

  def name
    "meter"
  end
end
