class Meter
  def initialize
    @total = 0
  end

  def add(amount)
    @total += scale(amount, 2)
  end

  def scale(value, factor)
    result = value * factor
    log(result)
    audit
    result
  end
<<<<<<< left
=======

  def name
    "gauge"
  end
>>>>>>> right
end
