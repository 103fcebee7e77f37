class Meter
  def initialize
    @total = 0
  end

  def add(amount)
    @total += scale(amount, 2, 0)
  end

  def scale(value, factor, offset)
    result = value * factor
    log(result)
    audit
    result
  end

  def name
<<<<<<< left -- pleach: left changed the parameters of `scale`, right added a use of it
    "meter"
=======
    scale(1, 3).to_s
>>>>>>> right
  end
end
