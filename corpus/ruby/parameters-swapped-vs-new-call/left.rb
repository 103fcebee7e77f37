class Meter
  def initialize
    @total = 0
  end

  def add(amount)
    @total += scale(2, amount)
  end

  def scale(factor, value)
    result = value * factor
    log(result)
    audit
    result
  end

  def name
    "meter"
  end
end
